/**
 * Lays a program out. In memory: the runtime, the tables of drives, segments and public labels, one segment, the
 * heap, the pages for strings, and the variables that are not in zero page.
 */
import { countedBytes } from '../../ascii.ts';
import { publicLabels, type Segment } from './checks.ts';
import { known } from './diagnostics.ts';
import type { Dialect } from './dialect.ts';
import { SegmentCode } from './generate.ts';
import { symbolOf, wordBytes, type RuntimeImage } from './runtime.ts';
import { BAUD_CODES, drivePaths, type Settings } from './settings.ts';
import { Target } from './target.ts';
import { placeVariables, type Variables } from './variables.ts';

/** The least that is kept for the text of string variables. */
const SMALLEST_HEAP = 2048;
const NAME_FIELD = 16;
const STAMP_SIZE = 2;

export class Linker {
  readonly codes: SegmentCode[];
  private readonly variables: Variables;
  private readonly publics: string[][];
  private readonly drives: (string | undefined)[];
  private readonly segmentStart: number;

  /** Generates the code, and adds what is wrong to each segment's report. */
  constructor(
    private readonly segments: Segment[],
    private readonly runtime: RuntimeImage,
    private readonly settings: Settings & { dialect: Dialect },
  ) {
    this.variables = placeVariables(segments, runtime);
    this.publics = segments.map((segment) => publicLabels(segment, settings.dialect));
    this.drives = drivePaths(settings);
    const publicSize = this.publics.flat().reduce((total, label) => total + label.length + 4, 1);
    this.segmentStart = this.publicTable + publicSize;
    const inline = segments.map((segment) => this.generate(segment, false));
    this.codes = inline;
    const { room } = this;
    this.codes = inline.map((code, index) =>
      code.size > room ? this.generate(segments[index], true) : code,
    );
    this.codes.forEach(({ faults, size }, index) => {
      const { report, name } = segments[index];
      for (const { place, message } of faults) report.add('error', place, message);
      const advice = `${name} is ${size - room} bytes too large for memory: move part of it to a segment of its own`;
      if (size > room) report.add('error', { line: 1, column: 1 }, advice);
    });
  }

  /** For one segment. */
  get room(): number {
    return this.heapEnd - SMALLEST_HEAP - this.segmentStart;
  }

  /** The SYS file, which holds the first segment too, and the file of all the segments. */
  link(segmentFileName: string): { program: Uint8Array; segmentFile: Uint8Array } {
    const images = this.codes.map((code) => code.bytes(this.segmentStart));
    const tables = [...this.drivePathBytes(), ...this.segmentRecords(), ...this.publicRecords()];
    const program = Uint8Array.from([...this.runtime.bytes, ...tables, ...images[0]]);
    const stamp = wordBytes(checksum([...this.runtime.bytes, ...tables, ...images.flat()]));
    const fields = { ...this.header(), programStamp: stamp, segmentFile: countedBytes(segmentFileName) };
    for (const [name, bytes] of Object.entries(fields)) {
      program.set(bytes, symbolOf(this.runtime, name) - this.runtime.origin);
    }
    return { program, segmentFile: Uint8Array.from([...stamp, ...images.flat()]) };
  }

  private generate({ lines }: Segment, threaded: boolean): SegmentCode {
    return new SegmentCode(new Target(this.runtime, this.variables, this.settings.dialect, threaded), lines);
  }

  private get heapEnd(): number {
    return Math.min(...this.codes.map(({ target }) => target.lowestPage)) << 8;
  }

  private get segmentTable(): number {
    return symbolOf(this.runtime, 'runtimeEnd') + this.drivePathBytes().length;
  }

  private get publicTable(): number {
    return this.segmentTable + this.segments.length * symbolOf(this.runtime, 'SEGMENT_RECORD');
  }

  private header(): Record<string, number[]> {
    const { dialect, piped, baud = 9600, printerSlot = 0 } = this.settings;
    let pathAt = symbolOf(this.runtime, 'runtimeEnd');
    const driveTable = this.drives.flatMap((path) =>
      wordBytes(path === undefined ? 0 : (pathAt += path.length + 1) - path.length - 1),
    );
    return {
      isGbbs: [dialect === 'gbbs' ? 0x80 : 0],
      isPiped: [piped ? 0x80 : 0],
      baudCode: [known(BAUD_CODES.get(baud))],
      baudOver300: [baud / 300],
      printerSlot: [printerSlot],
      variablesStamp: wordBytes(checksum(countedBytes([...this.variables.places].join()))),
      segmentCount: [this.segments.length],
      segmentTable: wordBytes(this.segmentTable),
      publicTable: wordBytes(this.publicTable),
      segmentStart: wordBytes(this.segmentStart),
      heapStart: wordBytes(this.segmentStart + Math.max(...this.codes.map(({ size }) => size))),
      heapEnd: wordBytes(this.heapEnd),
      slowVariables: wordBytes(this.variables.slowStart),
      driveTable,
    };
  }

  private drivePathBytes(): number[] {
    return this.drives.flatMap((path) => (path === undefined ? [] : countedBytes(path)));
  }

  private segmentRecords(): number[] {
    let end = STAMP_SIZE;
    return this.segments.flatMap(({ name }, index) => {
      const { size } = this.codes[index];
      const offset = (end += size) - size;
      const padding = new Array<number>(NAME_FIELD - 1 - name.length).fill(0);
      return [...countedBytes(name), ...padding, ...wordBytes(offset), offset >> 16, ...wordBytes(size)];
    });
  }

  private publicRecords(): number[] {
    const records = this.publics.flatMap((labels, index) =>
      labels.flatMap((label) => {
        const address = this.codes[index].addressOf(label, this.segmentStart);
        return [...countedBytes(label), index, ...wordBytes(address)];
      }),
    );
    return [...records, 0];
  }
}

/** Tells one build from another. */
const checksum = (bytes: number[]): number => bytes.reduce((sum, byte) => (sum * 257 + byte + 1) % 65521, 0);
