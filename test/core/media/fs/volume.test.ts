import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../../../core/errors.ts';
import { FileSystemError } from '../../../../core/media/fs/errors.ts';
import { formatVolume, openVolume } from '../../../../core/media/fs/open.ts';
import type { Volume } from '../../../../core/media/fs/volume.ts';
import { walk } from '../../../../core/media/fs/walk.ts';
import { asText, contents, DIRECTORY, formatted, KINDS, now, pattern, SparseDevice } from './volumes.ts';
import type { Kind } from './volumes.ts';

type Step =
  | { do: 'write'; path: string; size: number }
  | { do: 'remove' | 'makeDirectory'; path: string }
  | { do: 'rename'; path: string; to: string };

function steps(kind: Kind, sizes: number[]) {
  const long = kind.startsWith('fat') ? 'A rather long name, and é.text' : 'A.LONGER.NAME';
  const name = fc.constantFrom('A', 'B.TXT', long);
  const path = fc.array(name, { minLength: 1, maxLength: 2 }).map((names) => `/${names.join('/')}`);
  const step: fc.Arbitrary<Step> = fc.oneof(
    {
      weight: 2,
      arbitrary: fc.record({ do: fc.constant('write' as const), path, size: fc.constantFrom(...sizes) }),
    },
    { weight: 2, arbitrary: fc.record({ do: fc.constantFrom('remove', 'makeDirectory'), path }) },
    { weight: 1, arbitrary: fc.record({ do: fc.constant('rename' as const), path, to: path }) },
  );
  return fc.array(step, { minLength: 25, maxLength: 40 });
}

/** Returns the fault, if there is one. */
function apply(volume: Volume, step: Step, seed: number) {
  try {
    if (step.do === 'write') volume.write(step.path, pattern(step.size, seed), { type: 'TXT' });
    else if (step.do === 'rename') volume.rename(step.path, step.to);
    else volume[step.do](step.path);
    return undefined;
  } catch (error) {
    if (error instanceof FileSystemError) return error.fault;
    throw error;
  }
}

/** What the volume should hold after the step, or nothing if the step must fail. */
function modelled(kind: Kind, files: Map<string, string>, step: Step, seed: number) {
  const flat = kind === 'dos33';
  const hasParent = (path: string) =>
    flat || path.lastIndexOf('/') === 0 || files.get(path.slice(0, path.lastIndexOf('/'))) === DIRECTORY;
  const isUnder = (path: string) => !flat && path.startsWith(`${step.path}/`);
  const next = new Map(files);
  const held = files.get(step.path);
  switch (step.do) {
    case 'write':
      return (
        hasParent(step.path) && held !== DIRECTORY && next.set(step.path, asText(pattern(step.size, seed)))
      );
    case 'makeDirectory':
      return !flat && hasParent(step.path) && held === undefined && next.set(step.path, DIRECTORY);
    case 'remove':
      return ![...files.keys()].some(isUnder) && next.delete(step.path) && next;
    case 'rename': {
      const free = !files.has(step.to) || step.to === step.path;
      const moved = (path: string) =>
        path === step.path || isUnder(path) ? step.to + path.slice(step.path.length) : path;
      const possible = held !== undefined && free && hasParent(step.to) && !isUnder(step.to);
      return possible && new Map([...files].map(([path, bytes]) => [moved(path), bytes]));
    }
  }
}

/** A tree with a directory that has had to grow. */
function populated(kind: Kind) {
  const { device, volume } = formatted(kind);
  if (kind !== 'dos33') for (const path of ['/D', '/D/E']) volume.makeDirectory(path);
  for (let i = 0; i < 15; i++) volume.write(`/D/File.${i}`, pattern(i * 200, i));
  volume.write('/BIG', pattern(kind === 'dos33' ? 33_000 : 6000));
  return { device, volume };
}

describe.for(KINDS)('%s', (kind) => {
  const numRuns = kind === 'fat32' ? 4 : 12;

  test('random operations match a model, and those that fail write nothing', () => {
    const sizes = [0, 1, 255, 256, 512, 513, 4000, 31_500, kind === 'fat32' ? 70_000 : 135_000];
    const property = fc.property(steps(kind, sizes), (all) => {
      const { device, volume } = formatted(kind);
      const free = volume.freeBytes;
      let files = new Map<string, string>();
      all.forEach((step, seed) => {
        device.log = [];
        const fault = apply(volume, step, seed);
        const next = modelled(kind, files, step, seed);
        if (fault) expect(device.log).toEqual([]);
        if (fault !== 'volume-full') expect(fault === undefined).toBe(next !== false);
        if (!fault && next) files = next;
      });
      expect(contents(openVolume(device, now))).toEqual(files);
      expect(volume.check()).toEqual([]);
      for (const { path } of [...walk(volume)].reverse()) volume.remove(path);
      if (kind !== 'fat32') expect(volume.freeBytes).toBe(free);
    });
    fc.assert(property, { seed: 3, numRuns });
  });

  test('a crash after any write loses no file and endangers no block', () => {
    const { device, volume } = populated(kind);
    const filler = (i: number): Step => ({ do: 'write', path: `/D/More.${i}`, size: 1 });
    const all: Step[] = [
      { do: 'write', path: '/D/File.9', size: 1500 },
      { do: 'remove', path: '/D/File.3' },
      { do: 'makeDirectory', path: '/D/F' },
      { do: 'rename', path: '/D/File.5', to: '/D/A.longer.name.5' },
      { do: 'rename', path: '/D/File.6', to: '/Six' },
      ...Array.from({ length: kind === 'prodos' ? 11 : 2 }, (_, i) => filler(i)),
    ];
    for (const step of all) {
      const crashed = device.copy();
      const before = contents(volume);
      device.log = [];
      apply(volume, step, 99);
      const after = contents(volume);
      for (const [block, bytes] of device.log) {
        crashed.writeBlock(block, bytes);
        const survivor = openVolume(crashed, now);
        const held = contents(survivor);
        const holds = (files: Map<string, string>) =>
          [...files].every(([path, text]) => held.get(path) === text);
        expect(holds(before) || holds(after)).toBe(true);
        const harmless = step.do === 'rename' ? /share|owns|says|differ/ : /owns|says|differ/;
        expect(survivor.check().filter((fault) => !harmless.test(fault))).toEqual([]);
      }
    }
  });

  test('a mutated volume gives only UserErrors', () => {
    const { device } = populated(kind);
    const records = [...device.blocks].filter(([, bytes]) => bytes.includes(0) && bytes.some(Boolean));
    const places = records.flatMap(([block, bytes]) =>
      [...bytes.keys()]
        .filter((at) => bytes[at] !== 0 && bytes[at] !== 0xff && bytes.includes(0, at))
        .map((at) => [block, at]),
    );
    const mutation = fc.tuple(fc.nat(places.length - 1), fc.oneof(fc.nat(255), fc.nat(20), fc.constant(255)));
    const uses: ((volume: Volume) => unknown)[] = [
      (volume) => [volume.label, volume.totalBytes, contents(volume)],
      (volume) => volume.check(),
      (volume) => volume.write('/D/New', pattern(3000)),
      (volume) => volume.write('/BIG', pattern(10)),
      (volume) => volume.rename('/D/E', '/E'),
      (volume) => volume.remove('/D/File.7'),
    ];
    const property = fc.property(fc.array(mutation, { minLength: 20, maxLength: 200 }), (mutations) => {
      const mutated = device.copy();
      for (const [index, value] of mutations) mutated.poke(places[index][0], places[index][1], [value]);
      for (const use of uses) {
        try {
          use(openVolume(mutated, now));
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          expect((error as Error).message).not.toContain('\n');
        }
      }
    });
    fc.assert(property, { seed: 5, numRuns: numRuns * 4 });
  });

  test('refusals name the cause and change nothing', () => {
    const { device, volume } = populated(kind);
    volume.setLocked('big', true);
    device.log = [];
    expect(volume.find('/BIG')?.locked).toBe(true);
    expect(() => volume.write('/BIG', pattern(1))).toThrow('/BIG is locked');
    expect(() => volume.remove('/BIG')).toThrow('/BIG is locked');
    expect(() => volume.rename('/BIG', '/SMALL')).toThrow('/BIG is locked');
    expect(() => volume.read('/GONE')).toThrow('there is no file /GONE');
    expect(() => volume.read('/BIG', 'resource')).toThrow('has no resource fork');
    expect(() => volume.write('/?,', pattern(1))).toThrow(/"\?," is not a .* name/);
    expect(() => volume.remove('/')).toThrow('root directory');
    device.writeProtected = true;
    expect(() => volume.setLocked('/BIG', false)).toThrow('write-protected');
    expect(() => formatVolume(device, { kind }, now)).toThrow('write-protected');
    expect(device.log).toEqual([]);
  });

  test('sees what another writer does between calls', () => {
    const { device, volume } = populated(kind);
    openVolume(device, now).write('/THEIRS', pattern(900, 2));
    volume.write('/OURS', pattern(900, 3));
    expect(volume.read('/THEIRS')).toEqual(pattern(900, 2));
    expect(volume.check()).toEqual([]);
  });
});

test.for(['prodos', 'dos33', 'fat12'] as const)('%s can be filled to its last byte', (kind) => {
  const { volume } = formatted(kind, 280);
  const overhead = { prodos: 3 * 512, dos33: 5 * 256, fat12: 0 }[kind];
  const room = volume.freeBytes - overhead;
  expect(() => volume.write('/ALL', pattern(room + 1), { type: 'TXT' })).toThrow('the volume is full');
  volume.write('/ALL', pattern(room), { type: 'TXT' });
  expect([volume.freeBytes, volume.check()]).toEqual([0, []]);
  expect(() => volume.write('/ALL', pattern(1))).toThrow('removing it first may make room');
});

test('formatting hides whichever file system was there', () => {
  const kinds = ['prodos', 'dos33', 'fat12'] as const;
  for (const old of kinds) {
    for (const kind of kinds) {
      const { device, volume } = formatted(old, 280);
      volume.write('/OLD', pattern(60_000));
      const fresh = formatVolume(device, { kind }, now);
      expect([fresh.kind, fresh.list('/'), fresh.check()]).toEqual([kind, [], []]);
    }
  }
});

test('says what a device holds if it is not one of ours', () => {
  const device = new SparseDevice(280);
  expect(() => openVolume(new SparseDevice(0), now)).toThrow('it has no ProDOS, DOS 3.3 or FAT');
  expect(() => openVolume(device, now)).toThrow('it has no ProDOS, DOS 3.3 or FAT');
  device.poke(2, 2, [6]);
  expect(() => openVolume(device, now)).toThrow('Apple Pascal');
  device.poke(0, 3, Buffer.from('EXFAT   '));
  expect(() => openVolume(device, now)).toThrow('exFAT');
});
