import type { Problem } from '../../core/code-protocol.ts';

/** Both Forths report `file:line: word: cause`, the //e's with the file's whole path. */
export function forthErrorIn(output: string, file: string): Problem | undefined {
  for (const [, path, line, word, cause] of output.matchAll(/^(.+?):(\d+): (?:(\S+): )?(.+)\r?\n/gm)) {
    if (path.split('/').at(-1)?.toLowerCase() !== file.toLowerCase()) continue;
    return { severity: 'error', line: Number(line), word, message: word ? `${word}: ${cause}` : cause };
  }
  return undefined;
}
