/** What the build makes from roms/. Each is a file of this name in dist/roms. */
export const ROM_NAMES = ['firmware', 'font', 'storage', 'disk2'] as const;

export type Roms = Record<(typeof ROM_NAMES)[number], Uint8Array>;
