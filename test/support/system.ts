/** The built-in system, worked through its keyboard and screen. */
import type { Roms } from '../../core/roms.ts';
import { putFiles, type SystemFile } from '../../core/system-volume.ts';
import { systemFiles } from '../../scripts/system.ts';
import { kernelRig } from './kernel.ts';

let built: SystemFile[] | undefined;

export const textFile = (path: string, text: string | Uint8Array): SystemFile => ({
  path,
  type: 'TXT',
  bytes: typeof text === 'string' ? new TextEncoder().encode(text) : text,
});

/** At the shell's prompt, with these files in /HOME. */
export function shellRig(home: Record<string, string | Uint8Array> = {}, roms: Partial<Roms> = {}) {
  const [shell, ...system] = (built ??= systemFiles());
  const files = Object.entries(home).map(([path, text]) => textFile(path, text));
  const rig = kernelRig(shell.bytes, { system, home: files, roms });
  rig.waitFor('/HOME/$ ', 2);

  /** The cursor is an inverse character, and is only shown while a key is awaited. */
  const waiting = () => rig.peek(CURSOR_SHOWN)[0] !== 0 && rig.peek(KEYS_IN)[0] === rig.peek(KEYS_IN + 1)[0];
  const settle = (seconds = 60) => {
    // The last key may have been offered and not yet taken.
    rig.bench.run(1);
    rig.operator.timeout = seconds;
    try {
      rig.operator.until(waiting, 'the prompt', 2);
    } catch (error) {
      throw new Error(`it never came back for a key:\n${rig.text()}`, { cause: error });
    }
  };

  return Object.assign(rig, {
    settle,
    put: (...more: SystemFile[]) => putFiles(rig.home, more),
    read: (path: string) => Buffer.from(rig.home.read(path)).toString('latin1'),
    /** Types a line, and gives what the screen shows after it, less the shell's next prompt. */
    enter(line: string, seconds?: number) {
      settle();
      const row = rig.peek(ROW)[0];
      const mark = rig.lines()[row].slice(0, rig.peek(COLUMN)[0]);
      rig.type(`${line}\n`);
      settle(seconds);
      return afterLast(rig.lines(), mark, line);
    },
  });
}

const [COLUMN, ROW, CURSOR_SHOWN, KEYS_IN] = [0x24, 0x25, 0x28, 0x29];

function afterLast(lines: string[], prompt: string, typed: string) {
  const screen = lines.map((line) => line.padEnd(80)).join('');
  const echo = `${prompt && `${prompt} `}${typed} `;
  let at = screen.lastIndexOf(echo);
  while (at > 0 && at % 80 !== 0) at = screen.lastIndexOf(echo, at - 1);
  const rest = at < 0 ? screen : screen.slice(at + echo.length);
  const first = rest.length % 80;
  const rows = [rest.slice(0, first), ...(rest.slice(first).match(/.{80}/g) ?? [])];
  return rows
    .map((row) => row.trimEnd())
    .join('\n')
    .trim()
    .replace(/(^|\n)\S*\/\$$/, '');
}

/** At Forth's prompt. */
export function forthRig(home: Parameters<typeof shellRig>[0] = {}) {
  const rig = shellRig(home);
  rig.enter('forth');
  return rig;
}
