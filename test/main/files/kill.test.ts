import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { blankImage } from '../../../core/media/images/image.ts';
import { ImageFile } from '../../../main/files/image-file.ts';
import { scratchFolder } from '../../support/needs.ts';

const IMAGES = [
  ['dsk', 280],
  ['woz', 280],
  ['nib', 280],
  ['2mg', 1600],
  ['hdv', 4096],
] as const;

test('killed at 100 seeded points, an image opens and holds every write from before the last flush', async () => {
  const folder = scratchFolder();
  const output = { entryFileNames: 'writer.mjs' };
  const bundle = {
    ssr: join(import.meta.dirname, 'doomed-writer.ts'),
    outDir: folder,
    rolldownOptions: { output },
  };
  await build({ configFile: false, logLevel: 'error', ssr: { noExternal: true }, build: bundle });

  let flushedInAll = 0;
  for (const [index, [format, blocks]] of IMAGES.entries()) {
    const [path, blank] = [join(folder, `disk.${format}`), blankImage(format, blocks)];
    const points = fc.sample(fc.uniqueArray(fc.nat(40), { minLength: 20, maxLength: 20 }), {
      seed: index,
      numRuns: 1,
    })[0];
    for (const point of points) {
      writeFileSync(path, blank);
      const writer = spawnSync(process.execPath, [join(folder, 'writer.mjs'), path, String(point)], {
        encoding: 'utf8',
        timeout: 60_000,
      });
      const flushed = writer.stdout.split('\n').filter(Boolean).map(Number);
      expect([writer.stderr, writer.status === 0]).toEqual(['', false]);

      const file = ImageFile.open(path);
      const holds = (block: number, value: number) => {
        const bytes = new Uint8Array(512);
        file.blocks.readBlock(block, bytes);
        return bytes.every((byte) => byte === value);
      };
      const lost = flushed.filter(
        (round) => ![round, round + 100, round + 200].every((block) => holds(block, round)),
      );
      expect({ format, point, lost, untouched: holds(279, 0), locked: file.whyReadOnly }).toEqual({
        format,
        point,
        lost: [],
        untouched: true,
      });
      file.close();
      flushedInAll += flushed.length;
    }
  }
  expect(flushedInAll).toBeGreaterThan(200);
}, 300_000);
