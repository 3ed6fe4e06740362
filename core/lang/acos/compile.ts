/** Compiles ACOS source into a ProDOS program. */
import { UserError } from '../../errors.ts';
import type { SystemFile } from '../../system-volume.ts';
import { check, type Segment } from './checks.ts';
import { CompileError, Report, type Diagnostic } from './diagnostics.ts';
import type { Dialect } from './dialect.ts';
import { tokenize } from './lexer.ts';
import { Linker } from './linker.ts';
import { parse } from './parser.ts';
import type { RuntimeImage } from './runtime.ts';
import { isProdosName, type Settings } from './settings.ts';
import { readSource, segmentName } from './source.ts';

const MOST_SEGMENTS = 127;
const SEGMENT_FILE_SUFFIX = '.SEGS';

export interface SourceFile {
  file: string;
  bytes: Uint8Array;
}

export interface Program {
  /** The SYS file, then if there are several segments the file that must stay beside it. */
  files: SystemFile[];
  segments: { name: string; size: number; threaded: boolean }[];
  /** The size that a segment can have. */
  room: number;
  warnings: Diagnostic[];
}

/** The first source is the segment that starts. Throws a CompileError with every fault in all of them. */
export function compile(sources: SourceFile[], runtime: RuntimeImage, settings: Settings = {}): Program {
  const { dialect = 'a2osx' } = settings;
  const segments = readSegments(sources, dialect);
  check(segments, dialect);
  const linker = new Linker(segments, runtime, { ...settings, dialect });
  const diagnostics = segments.flatMap(({ report }) => report.diagnostics);
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new CompileError(diagnostics);

  const name = settings.name?.toUpperCase() ?? segments[0].name;
  if (!isProdosName(name)) throw new UserError(`${name} cannot be the name of a ProDOS program`);
  const segmentFileName =
    name.replace(/\.SYSTEM$/, '').slice(0, 15 - SEGMENT_FILE_SUFFIX.length) + SEGMENT_FILE_SUFFIX;
  if (segmentFileName === name)
    throw new UserError(`${name} is the name that the program's segment file needs`);
  const { program, segmentFile } = linker.link(segmentFileName);
  return {
    files: [
      { path: name, type: 'SYS', auxType: runtime.origin, bytes: program },
      ...(segments.length > 1 ? [{ path: segmentFileName, type: 'BIN', bytes: segmentFile }] : []),
    ],
    segments: linker.codes.map(({ size, target }, index) => ({
      name: segments[index].name,
      size,
      threaded: target.threaded,
    })),
    room: linker.room,
    warnings: diagnostics,
  };
}

function readSegments(sources: SourceFile[], dialect: Dialect): Segment[] {
  if (sources.length > MOST_SEGMENTS)
    throw new UserError(`a program can have at most ${MOST_SEGMENTS} segments`);
  const names = sources.map(({ file }) => segmentName(file));
  return sources.map(({ file, bytes }, index) => {
    const name = names[index];
    const twin = names.indexOf(name);
    if (twin !== index)
      throw new UserError(`${sources[twin].file} and ${file} would both be the segment ${name}`);
    const lines = readSource(file, bytes);
    const report = new Report(file, lines);
    return { name, report, lines: parse(tokenize(lines, dialect, report), dialect, report) };
  });
}
