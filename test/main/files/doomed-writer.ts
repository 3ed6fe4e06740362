/**
 * Writes and flushes an image until its Nth call that changes a file, and is then killed; in a write, half-way through.
 * Round R fills blocks R, R + 100 and R + 200 with R, and is printed once it has been flushed.
 */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { ImageFile } from '../../../main/files/image-file.ts';

const [path, calls] = process.argv.slice(2);
const file = ImageFile.open(path);
const { writeSync } = fs;
let left = Number(calls);

for (const name of ['openSync', 'writeSync', 'fchmodSync', 'fsyncSync', 'closeSync', 'renameSync'] as const) {
  const real = fs[name] as (...args: unknown[]) => unknown;
  Object.assign(fs, {
    [name](...args: unknown[]) {
      if (left-- > 0) return real(...args);
      if (name === 'writeSync') real(args[0], args[1], args[2], Number(args[3]) >> 1, args[4]);
      return process.kill(process.pid, 'SIGKILL');
    },
  });
}
syncBuiltinESMExports();

for (let round = 10; round < 70; round++) {
  for (const block of [round, round + 100, round + 200])
    file.blocks.writeBlock(block, new Uint8Array(512).fill(round));
  file.flush();
  writeSync(1, `${round}\n`);
}
