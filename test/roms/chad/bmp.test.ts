import { describe, expect, it } from 'vitest';
import { cardWith, ChadRig, HEIGHT, onGlass, WIDTH } from './rig.ts';

const rig = new ChadRig();
const paletteColour = (index: number) => Math.imul(index + 1, 0x9e3779b1) >>> 8;
const indexAt = (x: number, y: number) => (x * 7 + y * 13) % 200;

/** A negative height makes it top-down. */
function bmp(width: number, height: number, bits: number, infoBytes = 40) {
  const rows = Math.abs(height);
  const start = 14 + infoBytes + (bits === 8 ? 4 * 200 : 0);
  const stride = Math.ceil((width * bits) / 32) * 4;
  const file = Buffer.alloc(start + stride * rows);
  file.write('BM');
  [file.length, 0, start, infoBytes, width, height, 1 | (bits << 16)].forEach((field, i) =>
    file.writeInt32LE(field, 2 + 4 * i),
  );
  for (let i = 0; bits === 8 && i < 200; i++) file.writeUInt32LE(paletteColour(i), 14 + infoBytes + 4 * i);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < width; x++) {
      const at = start + (height < 0 ? y : rows - 1 - y) * stride + (x * bits) / 8;
      file.writeUIntLE(bits === 8 ? indexAt(x, y) : paletteColour(indexAt(x, y)), at, bits / 8);
    }
  }
  return file;
}

function show(file: Uint8Array) {
  rig.insert(cardWith({ 'a.bmp': file }));
  return rig.ask('show a.bmp');
}

describe('show', () => {
  it.for([
    [240, 320, 24, 40],
    [1, 1, 24, 40],
    [33, -21, 24, 124],
    [35, 20, 8, 108],
    [301, -333, 8, 40],
    [243, 401, 8, 40],
    [9, 400, 32, 40],
  ])('centres and clips %i by %i dots of %i bits', ([width, height, bits, infoBytes]) => {
    expect(show(bmp(width, height, bits, infoBytes))).toBe('');
    const rows = Math.abs(height);
    const wrong = rig.screen().findIndex((colour, i) => {
      const x = (i % WIDTH) - ((WIDTH - width) >> 1);
      const y = Math.floor(i / WIDTH) - ((HEIGHT - rows) >> 1);
      return (
        colour !== (x >= 0 && x < width && y >= 0 && y < rows ? onGlass(paletteColour(indexAt(x, y))) : 0)
      );
    });
    expect(wrong).toBe(-1);
  });

  it('says why it cannot', () => {
    const changed = (at: number, byte: number) => bmp(8, 8, 8).fill(byte, at, at + 1);
    const unsupported = 'a.bmp: only uncompressed BMPs of 8, 24 or 32 bits can be shown';
    expect(show(Buffer.from('BM'))).toBe('a.bmp: not a BMP picture');
    expect(show(changed(0, 0x89))).toBe('a.bmp: not a BMP picture');
    expect(show(changed(18, 0))).toBe('a.bmp: not a BMP picture');
    expect(show(changed(28, 4))).toBe(unsupported);
    expect(show(changed(30, 1))).toBe(unsupported);
    expect(show(changed(25, 0x7f))).toBe('a.bmp: the file is cut short');
    expect(show(bmp(8, 8, 24).subarray(0, -1))).toBe('a.bmp: the file is cut short');
  });
});
