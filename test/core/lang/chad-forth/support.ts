import type { ForthError } from '../../../../core/lang/chad-forth/forth-error.ts';
import type { LiveProgram } from '../../../../core/lang/chad-forth/live-program.ts';
import { ForthSession } from '../../../../core/lang/chad-forth/session.ts';

/** The words that the host expects a source to define, in their simplest forms. */
export const KERNEL = String.raw`
later start
later tick
:noname exit exit ; resolves tick ( The UART's interrupts return at once too. )
17 cp _! drop
later far-call
later far-return
: @ _@ _@_ ;
: ! _! drop ;
: - invert 1 + + ;
: port@ 2* _io@ _io@_ ;
: port! 2* _io! drop ;
: emit 0 port! ;
: key begin 1 port@ until 0 port@ ;
: execute >r ; no-tail-recursion
: left for 2* next ;
: right for 0 >carry 2/c next ;
: flash-command 4 port! ;
: rekey ( f-addr -- ) tkey 5 port! 5 port! 5 port! $48 flash-command ;
: f$type ( f-addr -- )
  dup rekey  0 6 port!  11 port!  11 port@
  begin dup while  0 10 port!  11 port@ emit  1 - repeat drop ;
: load ( page -- ) dup api !  dup 6 right flash-command  63 and flash-command  $44 flash-command ;
: xexec ( far -- ) r> api @ 13 left + >r  dup 13 right load  $1FFF and >r ; no-tail-recursion
' xexec resolves far-call
:noname r> dup $1FFF and >r  13 right load ; resolves far-return
`;

/** Its `f$type` needs a text key, because it always makes the string's address part of the key. */
export const KEYED_KERNEL = `1 +bkey 5 +tkey $4000 forg ${KERNEL}`;

interface Setting {
  files?: Record<string, string | Uint8Array>;
  keys?: string;
  cellBits?: number;
  folders?: string[];
}

export function forthWith({ files = {}, keys = '', cellBits, folders = [] }: Setting = {}) {
  const written = new Map<string, Uint8Array>();
  const typed = keys ? [Buffer.from(keys)] : [];
  let printed: Uint8Array[] = [];
  const session = new ForthSession(
    {
      readFile(path) {
        const content = written.get(path) ?? files[path];
        if (content === undefined) throw new Error('no such file');
        return typeof content === 'string' ? Buffer.from(content) : content;
      },
      writeFile: (path, content) => written.set(path, content),
      print: (bytes) => printed.push(bytes),
      readKeys: () => typed.shift(),
      hasFolder: (path) => folders.includes(path),
    },
    { cellBits },
  );
  function output() {
    const text = Buffer.concat(printed).toString();
    printed = [];
    return text;
  }
  return {
    session,
    written,
    output,
    text: (path: string) => Buffer.from(written.get(path)!).toString(),
    /** Interprets text, and gives what it printed. */
    run(text: string) {
      session.interpret(text);
      return output();
    },
    /** Gives what was printed, and the errors. */
    converse() {
      const errors: string[] = [];
      session.converse((error: ForthError) => errors.push(error.message));
      return { output: output(), errors };
    },
  };
}

export function stackAfter(text: string, setting?: Setting) {
  const { session } = forthWith(setting);
  session.interpret(text);
  return session.stack;
}

export function printedBy(text: string, setting?: Setting) {
  return forthWith(setting).run(text);
}

/** The instructions that `text` adds to those of `before`, in hex. */
export function codeOf(text: string, before = '', setting?: Setting) {
  const { session } = forthWith(setting);
  const { compiler, target } = session.forth;
  session.interpret(before);
  const start = compiler.code.here;
  session.interpret(text);
  const code = target.cpu.code.subarray(start, compiler.code.here);
  return Array.from(code, (word) => word.toString(16).toUpperCase().padStart(4, '0')).join(' ');
}

export function runToEnd(program: LiveProgram | undefined, keys = '') {
  program!.type(Buffer.from(keys));
  program!.endInput();
  while (!program!.finished) {
    if (program!.seconds > 100) throw new Error('the program does not finish');
    program!.run();
  }
}
