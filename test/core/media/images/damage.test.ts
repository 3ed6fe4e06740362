import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { blankImage, type Image } from '../../../../core/media/images/image.ts';
import {
  blockOf,
  cellsOf,
  dosDisk,
  fluxOf,
  noise,
  numberedTrack,
  open,
  prodosDisk,
  same,
  twoImg,
  withCrc,
  wozFile,
} from './samples.ts';

const short = cellsOf([...noise(40)]);
const tracks = [
  { stops: [0, 1], cells: numberedTrack(0) },
  { stops: [6], cells: short },
];
const smallVolume = prodosDisk(8).fill(0, 2048);

/** Each with the span in which its structure lies, counted from the end if negative. */
const SAMPLES: [name: string, file: Uint8Array, span: number][] = [
  ['1.woz', wozFile(tracks, { version: 1 }), 260],
  ['2.woz', wozFile([...tracks, { stops: [8], flux: fluxOf(short) }]), 284],
  ['floppy.2mg', twoImg(dosDisk(), { format: 0, comment: 'note' }), 48],
  ['nibbles.2mg', twoImg(blankImage('nib', 280), { format: 2 }), 48],
  ['blocks.2mg', twoImg(smallVolume), 48],
  ['a.nib', blankImage('nib', 280), 500],
  ['a.dsk', dosDisk(), 128],
  ['a.po', smallVolume, 1100],
  ['a.po.gz', gzipSync(smallVolume, { mtime: 0, filename: 'a.po' }), 120],
  ['a.zip', zipSync({ 'a.po': smallVolume }, { mtime: '2000-01-01' }), -80],
];

/** The message of the UserError, if the step threw one. Anything else that it throws fails the test. */
function refusal(step: () => unknown) {
  try {
    step();
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

function use(image: Image, file: Uint8Array) {
  if ('device' in image && image.device.blockCount > 0) blockOf(image.device, image.device.blockCount - 1);
  if (image.kind !== 'floppy') return;
  const { floppy } = image;
  expect(same(floppy.encode(), file)).toBe(true);
  if (refusal(() => floppy.blocks.writeBlock(1, noise(512)))) return;
  const again = open('again.dsk', floppy.encode(), { order: floppy.order });
  expect(again.kind === 'floppy' && same(blockOf(again.floppy.blocks, 1), noise(512))).toBe(true);
}

test.for(SAMPLES)('%s, damaged, opens soundly or is refused in one line', ([name, sample, span]) => {
  const place = fc.oneof(
    { weight: 4, arbitrary: fc.nat(Math.abs(span)) },
    { weight: 1, arbitrary: fc.nat(sample.length - 1) },
  );
  const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x80, 0xff))), {
    maxLength: 4,
  });
  const length = fc.option(fc.oneof(fc.nat(100), fc.nat(sample.length)), { freq: 2 });
  const property = fc.property(edits, length, (changes, cut) => {
    const file = sample.slice(0, cut ?? undefined);
    for (const [at, value] of changes) file[span < 0 ? file.length - 1 - at : at] = value;
    if (name.endsWith('.woz')) withCrc(file);
    const message = refusal(() => open(name, file));
    if (message) expect(message).toMatch(new RegExp(`^${name}: .+$`));
    else use(open(name, file), file);
  });
  const runs = sample.length > 100_000 ? 25 : 150;
  fc.assert(property, { seed: 3, numRuns: runs });
});
