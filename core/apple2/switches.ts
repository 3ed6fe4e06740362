/** The soft switches, each a bit of one number. */
export const STORE80 = 1 << 0;
export const RAMRD = 1 << 1;
export const RAMWRT = 1 << 2;
export const INTCXROM = 1 << 3;
export const ALTZP = 1 << 4;
export const SLOTC3ROM = 1 << 5;
export const COL80 = 1 << 6;
export const ALTCHARSET = 1 << 7;
export const TEXT = 1 << 8;
export const MIXED = 1 << 9;
export const PAGE2 = 1 << 10;
export const HIRES = 1 << 11;
/** Clear, it selects the double graphics modes. */
export const AN3 = 1 << 15;
export const LC_BANK2 = 1 << 16;
export const LC_READ = 1 << 17;
export const LC_WRITE = 1 << 18;
/** Set by the first of the two reads that allow writing to the language card. */
const LC_PREWRITE = 1 << 19;
/** The built-in ROM holds $C800-$CFFF, from an access to its $C3 page until one to $CFFF. */
export const INTC8ROM = 1 << 20;
/** No real switch: a program in RAM, which may be a clock's driver, turned INTCXROM on. */
export const ROM_WATCHED = 1 << 21;

/** The switch that a write to $C000-$C00F turns off (even addresses) or on (odd). */
export const writtenSwitch = (address: number): number => STORE80 << ((address & 15) >> 1);

/** The same for any access to $C050-$C05F. */
export const accessedSwitch = (address: number): number => TEXT << ((address & 15) >> 1);

/** The switch that each of $C010-$C01F reports. The keyboard and the video scanner answer for the zeros. */
// prettier-ignore
export const REPORTED = [
  0, LC_BANK2, LC_READ, RAMRD, RAMWRT, INTCXROM, ALTZP, SLOTC3ROM,
  STORE80, 0, TEXT, MIXED, PAGE2, HIRES, ALTCHARSET, COL80,
];

/** The reset line reaches every switch but TEXT and MIXED. */
export function afterReset(switches: number): number {
  return (switches & (TEXT | MIXED)) | LC_BANK2 | LC_WRITE;
}

/** An access to $C080-$C08F. Only two reads of odd addresses in a row allow writing, and only an even address forbids it. */
export function afterLanguageCardAccess(switches: number, address: number, reading: boolean): number {
  let next = switches & ~(LC_BANK2 | LC_READ | LC_PREWRITE);
  if ((address & 8) === 0) next |= LC_BANK2;
  if (((address ^ (address >> 1)) & 1) === 0) next |= LC_READ;
  if ((address & 1) === 0) return next & ~LC_WRITE;
  if (!reading) return next;
  return next | LC_PREWRITE | (switches & LC_PREWRITE ? LC_WRITE : 0);
}

function showsPage2(switches: number): boolean {
  return (switches & (PAGE2 | STORE80)) === PAGE2;
}

export const textPage = (switches: number): number => (showsPage2(switches) ? 0x800 : 0x400);
export const hiresPage = (switches: number): number => (showsPage2(switches) ? 0x4000 : 0x2000);

/** The switches that decide the picture. With 80STORE on, PAGE2 only steers memory. */
export function displayMode(switches: number): number {
  return (switches & (COL80 | ALTCHARSET | TEXT | MIXED | HIRES | AN3)) | (showsPage2(switches) ? PAGE2 : 0);
}
