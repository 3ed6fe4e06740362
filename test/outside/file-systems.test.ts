/** Real systems read and extend our volumes, and we read theirs. */
import { readFileSync } from 'node:fs';
import { expect, test, type TestContext } from 'vitest';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { newDisk } from '../../core/media/fs/new-image.ts';
import { openVolume } from '../../core/media/fs/open.ts';
import { textForHost, textForVolume } from '../../core/media/fs/text.ts';
import type { Volume } from '../../core/media/fs/volume.ts';
import { walk } from '../../core/media/fs/walk.ts';
import { openImage, type Image } from '../../core/media/images/image.ts';
import { asText, now, pattern } from '../core/media/fs/volumes.ts';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

const PRODOS = 'AppleWin/bin/ProDOS_2_4_3.po';
const DOS = 'AppleWin/bin/DOS 3.3 System Master - 680-0210-A.dsk';
const A2OSX = 'A2osX/_Media/STABLE.800.po';
const game = (name: string) => `apple2ts/public/disks/${name}`;

function volumeIn(image: Image) {
  if (image.kind === 'flash') throw new Error('not a disk');
  return openVolume(image.kind === 'floppy' ? image.floppy.blocks : image.device, now);
}

const outsideVolume = (context: TestContext, path: string) =>
  volumeIn(openImage(path, new MemoryStore(new Uint8Array(readFileSync(needOutside(context, path))))));

const putText = (volume: Volume, path: string, text: string) =>
  volume.write(path, textForVolume(volume.kind, path, Buffer.from(text)), { type: 'TXT' });

const getText = (volume: Volume, path: string) => asText(textForHost(volume.kind, path, volume.read(path)));

test.for([
  [PRODOS, 'PRODOS.2.4.3', 17],
  [DOS, '1', 19],
  [A2OSX, 'FULL800', 238],
  ['A2osX/_Media/STABLE.140.po', 'MINIBOOT', 54],
  ['A2osX/_Media/A2OSX.TEST.po', 'A2OSX.TEST', 181],
  [game('Apple IIe Diagnostic 2.1.po'), 'A2T', 17],
  [game('Aztec.po'), 'AZTEC', 4],
  [game('blank.po'), 'PRODOS.2.4.3', 5],
  [game('BlazingPaddles.woz'), '254', 17, 'no file owns 317 sectors marked as in use'],
  [game('Eamon 1.po'), 'EAMON1', 28],
  [game('Gameboy Tetris.po'), 'SYSTEM', 4],
  [game('GarageGiveaway-Demo.po'), 'GG.DEMO', 21],
  [game('MousePaint.woz'), 'MOUSEPAINT', 37],
  [game('Nox Archaist Demo.hdv'), 'NOXARCHAIST', 75],
  [game('One on One.po'), 'ONE.ON.ONE', 3],
  [game('Print Shop Color.po'), 'TOTAL.REPRINT', 30],
  [game('ProDOS 2.4.3.po'), 'PRODOS.2.4.3', 18],
  [game('Puyo.woz'), '254', 1],
  [game('Robotron4Joy.po'), 'PRODOS.2.4.2', 4],
  [game('Tass Times.2mg'), 'GAMES', 213],
  [game('Ultima IV.hdv'), 'ULTIMA4', 145],
  [game('Ultima V.hdv'), 'ULTIMA5', 184],
] as const)('lists, reads and checks %s', ([path, label, count, ...faults], context) => {
  const volume = outsideVolume(context, path);
  const entries = [...walk(volume)];
  expect([volume.label, entries.length, volume.check()]).toEqual([label, count, faults]);
  const files = entries.filter((entry) => !entry.directory);
  expect(files.map((file) => volume.read(file.path).length)).toEqual(files.map((file) => file.size));
});

test('a catalog entry that is only a title is listed, and reported', (context) => {
  const volume = outsideVolume(context, game('MECC-Inspector.woz'));
  expect(volume.list('/')[0].name).toBe('[COMPUTER INSPECTOR     /1228]');
  expect(volume.check()[0]).toContain('which is not on the disk');
});

/** Reads our text and our random-access file, and writes one of each. */
const exercise = (directory: string) => `10 D$ = CHR$(4): P$ = "${directory}"
20 PRINT D$"OPEN "P$"RECORDS,L100": PRINT D$"READ "P$"RECORDS,R900": INPUT A$
30 PRINT D$"WRITE "P$"RECORDS,R2000": PRINT A$" AND BACK": PRINT D$"CLOSE"
40 PRINT D$"APPEND "P$"NOTE": PRINT D$"WRITE "P$"NOTE": PRINT "THEIRS": PRINT D$"CLOSE"
50 PRINT D$"BLOAD "P$"BYTES": PRINT D$"BSAVE "P$"COPY,A$4000,L9000"
60 PRINT D$"DELETE "P$"BYTES": PRINT D$"SAVE "P$"PROGRAM": PRINT "ALL " "DONE"
RUN
`;

function prepare(volume: Volume, directory: string) {
  const records = new Uint8Array(90_006);
  records.set(textForVolume(volume.kind, 'record', Buffer.from('THERE')), 90_000);
  volume.write(`${directory}RECORDS`, records, { type: 'TXT', auxType: 100 });
  volume.write(`${directory}BYTES`, pattern(9000), { auxType: 0x4000 });
  putText(volume, `${directory}NOTE`, 'OURS');
  putText(volume, 'SCRIPT', exercise(directory));
}

function expectExercised(volume: Volume, directory: string) {
  expect(getText(volume, `${directory}RECORDS`)).toBe('THERE\nTHERE AND BACK\n');
  expect(volume.find(`${directory}RECORDS`)?.size).toBe(200_015);
  expect(getText(volume, `${directory}NOTE`)).toBe('OURS\nTHEIRS\n');
  expect(asText(volume.read(`${directory}COPY`))).toBe(asText(pattern(9000)));
  expect(volume.find(`${directory}COPY`)?.auxType).toBe(0x4000);
  expect(asText(volume.read(`${directory}PROGRAM`))).toContain('RECORDS,R2000');
  expect([volume.find(`${directory}BYTES`), volume.check()]).toEqual([undefined, []]);
}

test.for([280, 65_535])(
  'ProDOS 2.4.3 starts from our disk of %i blocks, and extends it',
  (blockCount, context) => {
    const theirs = outsideVolume(context, PRODOS);
    const rig = new Rig({ firmware: originalRom(context) });
    const volume = volumeIn(
      rig.boot(newDisk('po', { kind: 'prodos', blockCount, label: 'Ours' }, now)).image,
    );
    for (const name of ['PRODOS', 'BASIC.SYSTEM']) volume.write(name, theirs.read(name), theirs.find(name));
    volume.makeDirectory('Old');
    for (let i = 0; i < 22; i++) putText(volume, `Old/Filler.${i}`, 'filler');
    volume.makeDirectory('A');
    volume.rename('Old', 'A/Moved');
    prepare(volume, 'A/MOVED/');
    rig.waitFor('PRODOS BASIC').waitFor(']').type('EXEC SCRIPT\n').waitFor('ALL DONE');
    expectExercised(volume, 'A/MOVED/');
    rig.type('CAT\n').waitFor(`BLOCKS FREE:${String(volume.freeBytes / 512).padStart(5)}`);
    expect(rig.text()).toMatch(/SCRIPT +TXT +1 +14-MAR-26/);
  },
);

test.for([35, 40])('DOS 3.3 reads and extends our disk of %i tracks', (tracks, context) => {
  const rig = new Rig({ firmware: originalRom(context) });
  const disk = newDisk('dsk', { kind: 'dos33', blockCount: tracks * 8 }, now);
  const volume = volumeIn(rig.insert(disk, 's6d2', 'ours.dsk').image);
  if (tracks > 35) volume.write('FILLER', pattern(62_000));
  prepare(volume, '');
  rig.boot(needOutside(context, DOS), 's6d1');
  rig.waitFor('SYSTEM MASTER').waitFor(']').type('EXEC SCRIPT,D2\n').waitFor('ALL DONE');
  expectExercised(volume, '');
});

test('A2osX reads and extends our volume, and keeps the case of names', (context) => {
  const rig = new Rig({ firmware: originalRom(context) });
  const disk = newDisk('po', { kind: 'prodos', blockCount: 1600, label: 'OURS' }, now);
  const volume = volumeIn(rig.insert(disk, 's7d2').image);
  volume.makeDirectory('myDocs');
  putText(volume, 'myDocs/ReadMe.txt', 'written by windfall');
  volume.write('tree', pattern(140_000));
  rig.boot(needOutside(context, A2OSX), 's7d1');
  rig.waitFor('root/$').type('ls /OURS/myDocs\n').waitFor('ReadMe.txt');
  rig.type('cat /OURS/myDocs/ReadMe.txt\n').waitFor('written by windfall');
  rig.type('md /OURS/myDocs/newDir; cp /OURS/tree /OURS/myDocs/newDir/Copy\n').waitFor('Copied');
  expect(volume.list('myDocs/newDir').map(({ path }) => path)).toEqual(['/myDocs/newDir/Copy']);
  expect(asText(volume.read('myDocs/newDir/Copy'))).toBe(asText(pattern(140_000)));
  expect(volume.check()).toEqual([]);
});
