import { DamageError } from './errors.ts';
import { foldCase } from './fields.ts';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Which file owns each block, sector or cluster of a volume, and what was wrong on the way to finding out. */
export class Census {
  readonly faults: string[] = [];
  private readonly owners: Uint32Array;
  private readonly names = ['nothing'];
  private readonly crossLinks = new Map<string, string>();

  constructor(
    count: number,
    private readonly noun: string,
    private readonly describe = (unit: number): string => `${noun} ${unit}`,
  ) {
    this.owners = new Uint32Array(count);
  }

  isOwned(unit: number): boolean {
    return this.owners[unit] !== 0;
  }

  /** Records an owner's units and returns how many there are, or nothing if they are damaged or shared. */
  claim(name: string, units: Iterable<number>): number | undefined {
    const owner = this.names.push(name) - 1;
    let count = 0;
    let shared = false;
    const whole = this.attempt(() => {
      for (const unit of units) {
        const other = this.owners[unit];
        if (other === owner) throw new DamageError(`${name} uses ${this.describe(unit)} twice`);
        if (other !== 0) this.crossLink(this.names[other], name, unit, !shared);
        shared ||= other !== 0;
        this.owners[unit] = owner;
        count++;
      }
      return true;
    });
    return whole && !shared ? count : undefined;
  }

  /** Notes damage as a fault and carries on. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof DamageError)) throw error;
      if (this.faults.at(-1) !== error.finding) this.faults.push(error.finding);
      return undefined;
    }
  }

  /** Freeing a cross-linked file would take part of another file with it. */
  requireUnshared(name: string): void {
    const finding = this.crossLinks.get(name);
    if (finding) throw new DamageError(finding);
  }

  /** Compares the owners with the volume's own record of what is free. */
  compare(isFree: (unit: number) => boolean, mayBeOwnerless: (unit: number) => boolean): void {
    const endangered = new Set<number>();
    let lost = 0;
    this.owners.forEach((owner, unit) => {
      if (owner === 0) {
        if (!mayBeOwnerless(unit) && !isFree(unit)) lost++;
      } else if (!endangered.has(owner) && isFree(unit)) {
        endangered.add(owner);
        this.faults.push(`${this.names[owner]} uses ${this.describe(unit)}, which is marked as free`);
      }
    });
    if (lost > 0) this.faults.push(`no file owns ${counted(lost, this.noun)} marked as in use`);
  }

  private crossLink(one: string, other: string, unit: number, report: boolean): void {
    const finding = `${one} and ${other} share ${this.describe(unit)}`;
    for (const name of [one, other]) if (!this.crossLinks.has(name)) this.crossLinks.set(name, finding);
    if (report) this.faults.push(finding);
  }
}

export function* repeatedNames(files: { path: string }[]): Generator<string> {
  const seen = new Set<string>();
  for (const { path } of files) {
    if (seen.has(foldCase(path))) yield `there is more than one ${path}`;
    seen.add(foldCase(path));
  }
}
