/** Compiles ACOS programs and runs them on the //e. */
import { compile } from '../../../core/lang/acos/compile.ts';
import { PIPE_SLOT, PipeCard, type PipeStream } from '../../../core/lang/acos/pipe-card.ts';
import type { Settings } from '../../../core/lang/acos/settings.ts';
import type { Call } from '../../../core/apple2/cards/serial/modem.ts';
import type { SystemFile } from '../../../core/system-volume.ts';
import { acosRuntime } from '../../../scripts/acos.ts';
import { kernelRig } from '../../support/kernel.ts';

export const bytesOf = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
export const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

/** One segment, called MAIN, or several by name. A `|` starts a line, and a line that starts with `*` is a label. */
export type Source = string | Record<string, string>;

export interface Options extends Settings {
  keys?: string;
  files?: Record<string, string | Uint8Array | Omit<SystemFile, 'path'>>;
}

export function compiled(source: Source, settings: Settings = {}) {
  const segments = Object.entries(typeof source === 'string' ? { main: source } : source);
  const laidOut = (text: string) =>
    text
      .split(/\s*[|\n]\s*/)
      .map((line) => (line.startsWith('*') ? line.slice(1) : ` ${line}`))
      .join('\n');
  return compile(
    segments.map(([file, text]) => ({ file, bytes: bytesOf(laidOut(text)) })),
    acosRuntime(),
    settings,
  );
}

/** An empty message base. */
export function messageBase(bitmapBlocks = 1, directoryBlocks = 1) {
  const bytes = new Uint8Array(8 + 128 * (bitmapBlocks + directoryBlocks));
  bytes.set([bitmapBlocks, directoryBlocks]);
  return bytes;
}

/** Boots the program, with `files` in /HOME. Its console is piped unless the options say otherwise. */
export function start(source: Source | SystemFile[], { keys = '', files = {}, ...settings }: Options = {}) {
  const [program, ...system] = Array.isArray(source)
    ? source
    : compiled(source, { piped: true, ...settings }).files;
  const home = Object.entries(files).map(([path, content]) => {
    if (typeof content === 'string') return { path, type: 'TXT', bytes: bytesOf(content) };
    return content instanceof Uint8Array ? { path, type: 'BIN', bytes: content } : { path, ...content };
  });
  const rig = kernelRig(program.bytes, { system, home });
  const pipe = rig.apple2.plug(PIPE_SLOT, () => new PipeCard(() => rig.bench.date.getSeconds()));
  pipe.keys.pushAll(bytesOf(keys));
  const taken = (stream: PipeStream) => textOf(pipe.take(stream)).replaceAll('\r', '\n');
  const until = (done: () => boolean, what: string) => rig.operator.until(done, what, 2);
  return Object.assign(rig, {
    pipe,
    taken,
    file: (path: string) => textOf(rig.home.read(path)),
    /** Runs until the program ends or wants more keys. */
    settle() {
      pipe.starved = false;
      until(() => pipe.status !== null || pipe.starved, 'the program to end');
      return taken('output') + taken('errors');
    },
  });
}

/** What the program prints, its errors last. */
export const run = (source: Source | SystemFile[], options?: Options) => start(source, options).settle();

/** The far end of a call. */
export function caller(
  rig: Pick<ReturnType<typeof start>, 'bench' | 'operator'>,
  call: Call = rig.bench.serial.call(),
) {
  let heard = '';
  const expect = (text: string) => {
    try {
      rig.operator.until(() => (heard += call.takeText()).includes(text), JSON.stringify(text));
    } catch (error) {
      throw new Error(`the caller has only ${JSON.stringify(heard)}`, { cause: error });
    }
    const end = heard.indexOf(text) + text.length;
    const before = heard.slice(0, end);
    heard = heard.slice(end);
    return before;
  };
  return {
    call,
    /** Gives all that has come up to the end of `text`. */
    expect,
    answer(prompt: string, reply: string) {
      const before = expect(prompt);
      call.send(`${reply}\r`);
      return before;
    },
  };
}
