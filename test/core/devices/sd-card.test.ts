import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crc16, crc7Byte } from '../../../core/devices/sd/crc.ts';
import { SdCard } from '../../../core/devices/sd/sd-card.ts';
import { blockPattern, patternedCard } from '../../support/chad-card.ts';

const GB = 2 ** 21;
const HCS = 1 << 30;
const ILLEGAL = 0x04;
const ZEROS = new Uint8Array(512);

function host(card = patternedCard()) {
  const sd = new SdCard();
  sd.insert(card);
  sd.select(true);
  const take = (count: number) => Array.from({ length: count }, () => sd.exchange(0xff));
  const firstReply = () => {
    let byte = 0xff;
    for (let i = 0; i < 8 && byte === 0xff; i++) byte = sd.exchange(0xff);
    return byte;
  };
  const command = (index: number, argument = 0, crc?: number) => {
    const frame = [0x40 | index, ...[24, 16, 8, 0].map((shift) => (argument >>> shift) & 0xff)];
    for (const byte of [...frame, crc ?? crc7Byte(frame)]) sd.exchange(byte);
    return firstReply();
  };
  const application = (index: number, argument = 0) => (command(55), command(index, argument));
  const waitWhileBusy = () => {
    for (let i = 0; i < 1000; i++) if (sd.exchange(0xff) === 0xff) return;
    throw new Error('the card stays busy');
  };
  return {
    sd,
    card,
    take,
    firstReply,
    command,
    application,
    waitWhileBusy,
    status: () => [command(13), ...take(1)],
    start(argument = HCS) {
      command(0);
      command(8, 0x1aa);
      take(4);
      return Array.from({ length: 4 }, () => application(41, argument)).at(-1);
    },
    data(length = 512) {
      expect(firstReply()).toBe(0xfe);
      const packet = Uint8Array.from(take(length + 2));
      expect(crc16(packet)).toBe(0);
      return packet.slice(0, length);
    },
    /** Returns the data response. */
    put(token: number, block: Uint8Array, crc = crc16(block)) {
      for (const byte of [0xff, token, ...block, crc >> 8, crc & 0xff]) sd.exchange(byte);
      const response = sd.exchange(0xff) & 0x1f;
      waitWhileBusy();
      return response;
    },
    stopWriting() {
      for (const byte of [0xfd, 0xff]) sd.exchange(byte);
      waitWhileBusy();
    },
  };
}

function ready(card = patternedCard()) {
  const h = host(card);
  expect(h.start()).toBe(0);
  return h;
}

function field(register: Uint8Array, high: number, low: number) {
  const bits = BigInt(`0x${Buffer.from(register).toString('hex')}`);
  return Number(BigInt.asUintN(high - low + 1, bits >> BigInt(low)));
}

test('the CRCs give the specification’s examples', () => {
  expect(crc7Byte([0x40, 0, 0, 0, 0])).toBe(0x95);
  expect(crc7Byte([0x48, 0, 0, 1, 0xaa])).toBe(0x87);
  expect(crc16(new Uint8Array(512).fill(0xff))).toBe(0x7fa1);
});

describe('starting', () => {
  test('is silent until a good CMD0, and when deselected or absent', () => {
    const h = host();
    expect([h.command(8, 0x1aa), h.command(0, 0, 0xff), h.command(0)]).toEqual([0xff, 0xff, 1]);
    h.sd.select(false);
    expect(h.command(0)).toBe(0xff);
    h.sd.select(true);
    h.sd.eject();
    expect([h.sd.present, h.command(0)]).toEqual([false, 0xff]);
    h.sd.insert(h.card);
    expect([h.sd.present, h.command(58), h.command(0)]).toEqual([true, 0xff, 1]);
  });

  test('echoes CMD8, whose CRC it always checks, and refuses data commands while idle', () => {
    const h = host();
    h.command(0);
    expect([h.command(8, 0x15a), ...h.take(4)]).toEqual([1, 0, 0, 1, 0x5a]);
    expect([h.command(8, 0x25a), ...h.take(4)]).toEqual([1, 0, 0, 0, 0x5a]);
    expect([h.command(8, 0x1aa, 0xff), h.command(17)]).toEqual([0x09, 0x05]);
    expect([h.command(58), ...h.take(4)]).toEqual([1, 0, 0xff, 0x80, 0]);
  });

  test.each([
    [2 * GB, 0x80, 0],
    [2 * GB + 1024, 0xc0, 1],
  ])('a card of %i blocks has OCR %i, and gives an old host %i', (blocks, ocr, r1) => {
    const h = ready(patternedCard(blocks));
    expect([h.command(58), ...h.take(1)]).toEqual([0, ocr]);
    expect(h.start(0)).toBe(r1);
  });

  test('refuses an image that no CSD can describe, and keeps the card that it has', () => {
    const h = ready();
    expect(() => h.sd.insert(patternedCard(3))).toThrow(/from 2 KB to 2 TB.*1536 bytes/);
    expect(h.status()).toEqual([0, 0]);
  });
});

describe('registers', () => {
  function capacity(blocks: number) {
    const h = ready(patternedCard(blocks));
    expect(h.command(9)).toBe(0);
    const csd = h.data(16);
    expect(csd[15]).toBe(crc7Byte(csd.subarray(0, 15)));
    expect(field(csd, 127, 126)).toBe(blocks > 2 * GB ? 1 : 0);
    if (blocks > 2 * GB) return (field(csd, 69, 48) + 1) * 1024;
    return (field(csd, 73, 62) + 1) * 2 ** (field(csd, 49, 47) + 2 + field(csd, 83, 80) - 9);
  }

  test.each([4, 280, 2880, 65536, GB, GB + 1024, 2 * GB, 32 * GB, 2 ** 32])(
    'the CSD gives %i blocks',
    (blocks) => {
      expect(capacity(blocks)).toBe(blocks);
    },
  );

  test('the CSD rounds any other size down by less than a unit', () => {
    const sizes = fc
      .tuple(fc.integer({ min: 4, max: 2 ** 30 }), fc.nat(24))
      .map(([n, s]) => Math.max(4, n >> s));
    fc.assert(
      fc.property(sizes, (blocks) => {
        const lost = blocks - capacity(blocks);
        return lost >= 0 && lost < Math.max(4, blocks / 2048);
      }),
      { seed: 2 },
    );
  });

  test('the CID and the SD status are whole', () => {
    const h = ready();
    expect(h.command(10)).toBe(0);
    const cid = h.data(16);
    expect([Buffer.from(cid.subarray(3, 8)).toString(), cid[15]]).toEqual([
      'WFALL',
      crc7Byte(cid.subarray(0, 15)),
    ]);
    expect([h.application(13), ...h.take(1), h.data(64)[8]]).toEqual([0, 0, 2]);
  });
});

describe.each([
  ['SDSC', 2 * GB, 512],
  ['SDHC', 8 * GB, 1],
])('%s', (_name, blocks, unit) => {
  const last = blocks - 1;

  test('reads and writes a block', () => {
    const h = ready(patternedCard(blocks));
    expect([h.command(17, last * unit), h.data()]).toEqual([0, blockPattern(last)]);
    expect([h.command(24, last * unit), h.put(0xfe, blockPattern(1))]).toEqual([0, 5]);
    expect([...h.card.written]).toEqual([[last, blockPattern(1)]]);
    expect([h.command(17, blocks * unit), h.command(24, blocks * unit)]).toEqual([0x40, 0x40]);
  });

  test('reads many until it is stopped or runs out', () => {
    const h = ready(patternedCard(blocks));
    expect([h.command(18, 5 * unit), h.data(), h.data()]).toEqual([0, blockPattern(5), blockPattern(6)]);
    expect(h.command(12)).toBe(0);
    h.waitWhileBusy();
    expect([h.command(18, last * unit), h.data(), h.firstReply()]).toEqual([0, blockPattern(last), 0x08]);
    expect([h.command(12), h.status(), h.status()]).toEqual([0, [0, 0x80], [0, 0]]);
  });

  test('writes many, across a deselect, until it runs out', () => {
    const h = ready(patternedCard(blocks));
    expect([h.command(25, (last - 1) * unit), h.put(0xfc, blockPattern(1))]).toEqual([0, 5]);
    h.sd.select(false);
    h.sd.select(true);
    expect([h.put(0xfc, blockPattern(2)), h.put(0xfc, ZEROS)]).toEqual([5, 0x0d]);
    h.stopWriting();
    expect(h.status()).toEqual([0, 0x80]);
    expect([...h.card.written]).toEqual([last - 1, last].map((block, i) => [block, blockPattern(i + 1)]));
  });

  test('erases a range', () => {
    const h = ready(patternedCard(blocks));
    expect([h.command(32, 10 * unit), h.command(33, 309 * unit), h.command(38), ...h.take(1)]).toEqual([
      0, 0, 0, 0,
    ]);
    h.waitWhileBusy();
    expect([...h.card.written.keys()]).toEqual(Array.from({ length: 300 }, (_, i) => 10 + i));
    expect([h.command(17, 309 * unit), h.data()]).toEqual([0, ZEROS]);
  });

  test('honours a short block length only when it is addressed in bytes', () => {
    const h = ready(patternedCard(blocks));
    expect([h.command(16, 513), h.command(16, 16), h.command(17, 3)]).toEqual([0x40, 0, 0]);
    if (unit === 1) return expect(h.data()).toEqual(blockPattern(3));
    expect(h.data(16)).toEqual(blockPattern(0).slice(3, 19));
    expect([h.command(17, 500), h.command(24), h.command(16, 512), h.command(24, 3)]).toEqual([
      0x20, 0x40, 0, 0x20,
    ]);
  });
});

describe('errors', () => {
  test('every other command is illegal, and the card carries on', () => {
    const h = ready();
    const known = [0, 9, 10, 13, 16, 17, 18, 24, 25, 32, 33, 38, 55, 58, 59];
    for (let index = 0; index < 64; index++)
      if (!known.includes(index)) expect(h.command(index)).toBe(ILLEGAL);
    expect([h.application(23), h.application(17), h.data()]).toEqual([ILLEGAL, 0, blockPattern(0)]);
  });

  test('CRCs count only between CMD59 on and off', () => {
    const h = ready();
    expect([h.command(24, 0, 0xff), h.put(0xfe, ZEROS, 1), h.command(59, 1)]).toEqual([0, 5, 0]);
    expect([h.command(24, 512, 0xff), h.command(24, 512), h.put(0xfe, ZEROS, 1)]).toEqual([0x08, 0, 0x0b]);
    expect([h.command(25, 512), h.put(0xfc, ZEROS, 1), h.put(0xfc, ZEROS)]).toEqual([0, 0x0b, 0x0d]);
    h.stopWriting();
    expect([...h.card.written.keys()]).toEqual([0]);
    expect([h.command(59, 0), h.command(16, 512, 0xff)]).toEqual([0, 0]);
  });

  test('an erase out of sequence does nothing', () => {
    const h = ready();
    expect([h.command(38), h.command(33)]).toEqual([0x10, 0x10]);
    expect([h.command(32), h.command(33), h.command(16, 512), h.command(38)]).toEqual([0, 0, 0x02, 0x10]);
    expect([h.command(32, 512), h.command(33), h.command(38)]).toEqual([0, 0, 0]);
    h.waitWhileBusy();
    expect([h.status(), h.card.written.size]).toEqual([[0, 0x40], 0]);
  });

  test('a protected card says so and is never written', () => {
    const h = ready(patternedCard(2048, true));
    expect([h.command(9), field(h.data(16), 12, 12)]).toEqual([0, 1]);
    expect([h.command(24), h.put(0xfe, ZEROS), h.status()]).toEqual([0, 0x0d, [0, 0x20]]);
    for (const index of [32, 33, 38]) h.command(index);
    h.waitWhileBusy();
    expect([h.status(), h.card.written.size]).toEqual([[0, 0x02], 0]);
  });

  test('a failure of the host is an error token', () => {
    const h = ready();
    h.card.broken = true;
    expect([h.command(17), h.firstReply(), h.status()]).toEqual([0, 0x01, [0, 0x04]]);
    expect([h.command(24), h.put(0xfe, ZEROS), h.status()]).toEqual([0, 0x0d, [0, 0x04]]);
    h.card.broken = false;
    expect([h.command(17), h.data()]).toEqual([0, blockPattern(0)]);
  });

  test('a block cut off by a deselect is not written', () => {
    const h = ready();
    h.command(24);
    for (const byte of [0xfe, 1, 2, 3]) h.sd.exchange(byte);
    h.sd.select(false);
    h.sd.select(true);
    expect([h.command(17), h.data(), h.card.written.size]).toEqual([0, blockPattern(0), 0]);
  });

  test('noise never reaches outside the card, and CMD0 recovers from it', () => {
    const step = fc.tuple(
      fc.constantFrom(12, 16, 17, 18, 24, 25, 32, 33, 38),
      fc.nat(9),
      fc.nat(255),
      fc.nat(1200),
    );
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        const h = ready(patternedCard(8));
        for (const [index, block, noise, length] of steps) {
          h.command(index, block * 512);
          for (let i = 0; i < length; i++) h.sd.exchange(i ? noise : 0xfc | (noise & 2));
        }
        h.sd.select(false);
        h.sd.select(true);
        h.take(8);
        expect([h.start(), h.command(9), h.card.strayed]).toEqual([0, 0, false]);
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});

test('a state saved in the middle of a read or a write carries on', () => {
  const h = ready();
  const moved = () => {
    const copy = host(h.card);
    copy.sd.restore(h.sd.save());
    return copy;
  };
  h.command(18, 512);
  h.take(102);
  const reader = moved();
  expect(reader.take(414).slice(0, 412)).toEqual([...blockPattern(1).subarray(100)]);
  expect(reader.data()).toEqual(blockPattern(2));

  h.command(12);
  h.command(24, 512);
  for (const byte of [0xfe, ...blockPattern(9).subarray(0, 100)]) h.sd.exchange(byte);
  const writer = moved();
  for (const byte of [...blockPattern(9).subarray(100), 0, 0]) writer.sd.exchange(byte);
  expect([writer.firstReply(), h.card.written.get(1)]).toEqual([5, blockPattern(9)]);
});
