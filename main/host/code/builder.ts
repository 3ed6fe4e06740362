import type { Problem, Samples } from '../../../core/code-protocol.ts';
import { UserError } from '../../../core/errors.ts';
import { hex } from '../../../core/hex.ts';
import { compile } from '../../../core/lang/acos/compile.ts';
import { CompileError } from '../../../core/lang/acos/diagnostics.ts';
import type { RuntimeImage } from '../../../core/lang/acos/runtime.ts';
import { linkedName, segmentName } from '../../../core/lang/acos/source.ts';
import { assemble, AssemblyError } from '../../../core/lang/asm6502/assembler.ts';
import { legalName } from '../../../core/media/fs/host-files.ts';
import { textForVolume } from '../../../core/media/fs/text.ts';
import type { SystemFile } from '../../../core/system-volume.ts';
import { languageOf } from '../../../core/view/languages.ts';
import { safeName, stemOf } from '../../files/paths.ts';
import type { CodeFolder } from './folder.ts';

const LOWEST_ORIGIN = 0x300;
const GLOBAL_PAGE = 0xbf00;
/** The shell loads no longer a SYS file, less a page for the launcher. */
const LONGEST_PROGRAM = 0x9e00;

/** The first file is the one to start. There are none if any problem is an error. */
export interface Built {
  files: SystemFile[];
  problems: Problem[];
}

interface Diagnostic extends Problem {
  file: string;
  calls?: { file: string; line: number; column: number }[];
}

/** Turns a source file into what a machine can run. Forth is compiled there, so its errors come later. */
export class Builder {
  constructor(
    private readonly folder: CodeFolder,
    private readonly samples: Samples,
    private readonly acosRuntime: RuntimeImage,
  ) {}

  build(name: string): Built {
    try {
      const language = languageOf(name);
      if (language === 'acos') return this.acos(name);
      if (language === 'assembly') return this.assembly(name);
      const kind = language === 'chad' ? 'fat16' : 'prodos';
      const bytes = language ? textForVolume(kind, name, this.folder.bytes(name)) : undefined;
      return { files: bytes ? [{ path: legalName(kind, name), type: 'TXT', bytes }] : [], problems: [] };
    } catch (error) {
      if (error instanceof CompileError || error instanceof AssemblyError)
        return { files: [], problems: placed(name, error.diagnostics) };
      if (!(error instanceof UserError)) throw error;
      const line = Number(/, line (\d+)/.exec(error.message)?.[1] ?? 1);
      return { files: [], problems: [{ severity: 'error', line, message: error.message }] };
    }
  }

  /** The segments that it links to by name are found in the same folder. */
  private acos(name: string): Built {
    const others = this.folder.list().filter((other) => languageOf(other) === 'acos');
    const segments = new Set([name]);
    for (const segment of segments) {
      for (const [, link] of this.folder.read(segment).text.matchAll(/\blink\s*"([^"\n]+)"/gi)) {
        const linked = others.find((other) => segmentName(other) === linkedName(link));
        if (linked) segments.add(linked);
      }
    }
    const sources = [...segments].map((file) => ({ file, bytes: this.folder.bytes(file) }));
    const { files, warnings } = compile(sources, this.acosRuntime, { name: programName(name) });
    return { files, problems: placed(name, warnings) };
  }

  private assembly(name: string): Built {
    const { origin, bytes, warnings } = assemble(name, { readFile: (path) => this.included(path) });
    const problems = placed(name, warnings);
    if (bytes.length === 0) return { files: [], problems };
    if (origin < LOWEST_ORIGIN || origin + bytes.length > GLOBAL_PAGE || bytes.length > LONGEST_PROGRAM) {
      const place = `$${hex(origin, 4)}-$${hex(origin + bytes.length - 1, 4)}`;
      throw new UserError(
        `A program must lie within $0300-$BEFF and be under 40K, and this is at ${place}. Set its .org.`,
      );
    }
    const { includes, launcher } = this.samples;
    const start = assemble('launcher', {
      readFile: (path) => Buffer.from(path === 'launcher' ? launcher : includes[path]),
      defines: { ORIGIN: origin, LENGTH: bytes.length },
    });
    return {
      files: [{ path: programName(name), type: 'SYS', bytes: Buffer.concat([start.bytes, bytes]) }],
      problems,
    };
  }

  /** Only a path's last part counts, so source can reach nothing but this folder and our own include files. */
  private included(path: string): Uint8Array {
    const name = safeName(path);
    const { includes } = this.samples;
    if (this.folder.has(name)) return this.folder.bytes(name);
    if (Object.hasOwn(includes, name)) return Buffer.from(includes[name]);
    throw new UserError('there is no such file among your programs');
  }
}

const programName = (name: string): string => legalName('prodos', stemOf(name));

/** A fault in a macro is marked at its call, and one in another file on the first line. */
function placed(name: string, diagnostics: Diagnostic[]): Problem[] {
  return diagnostics.map((diagnostic) => {
    const { severity, file, line, message, calls = [] } = diagnostic;
    const here = [diagnostic, ...calls].findLast((place) => place.file === name);
    if (here) return { severity, line: here.line, column: here.column, message };
    return { severity, line: 1, message: `${file}:${line}: ${message}` };
  });
}
