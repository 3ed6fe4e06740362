/** Gathers the names that the debugger shows. */
import { join } from 'node:path';
import type { ChadSymbols, Names, Symbols } from '../core/debug/symbols.ts';
import { compileChadFirmware } from './chad-firmware.ts';
import { assembleFile, ROM_SOURCES } from './roms.ts';

const FIRST_ROM_ADDRESS = 0xc100;

const namesIn = (include: string): Names => [
  ...assembleFile(join(import.meta.dirname, `../roms/include/${include}.inc`)).symbols,
];

export function apple2Symbols(): Pick<Symbols, 'documented' | 'firmware'> {
  const documented = [
    ...[...namesIn('hardware'), ...namesIn('monitor')].filter(([, address]) => address >= 0xc000),
    ...namesIn('zeropage'),
  ];
  const known = new Map(documented);
  const firmware = [...assembleFile(ROM_SOURCES.firmware).symbols].filter(
    ([name, address]) => address >= FIRST_ROM_ADDRESS && address <= 0xffff && !known.has(name),
  );
  return { documented, firmware };
}

export function chadSymbols({ words } = compileChadFirmware()): ChadSymbols {
  const cached = words.find(({ name }) => name === 'cached');
  if (cached?.kind !== 'constant') throw new Error('roms/chad/forth/applets.f has no variable `cached`');
  return {
    words: words
      .filter((word) => word.kind === 'definition')
      .map(({ name, address, length, page }) => ({ name, address, length, page })),
    appletAt: cached.value,
  };
}

export function buildSymbols(): Uint8Array {
  const symbols: Symbols = { version: 1, ...apple2Symbols(), chad: chadSymbols() };
  return Buffer.from(JSON.stringify(symbols));
}
