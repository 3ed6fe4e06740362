import { Command } from 'commander';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addDiskCommand } from '../../../main/cli/disk.ts';
import { scratchFolder } from '../../support/needs.ts';

const BINARY = Buffer.from([0, 1, 13, 10, 0x8d, 0xff, 0]);

/** A folder with two files, and the command with each argument that starts with @ taken as a file in it. */
function project() {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  writeFileSync(at('my notes.txt'), 'one\ntwo\n');
  writeFileSync(at('data.bin'), BINARY);
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  function disk(line: string) {
    log.mockClear();
    const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
    addDiskCommand(program);
    const args = line
      .split(' ')
      .map((word) => (word[0] === '@' ? at(word.slice(1).replace('_', ' ')) : word));
    program.parse(['disk', ...args], { from: 'user' });
    return log.mock.calls.join('\n');
  }
  const files = () => readdirSync(folder).map((name) => [name, readFileSync(at(name), 'latin1')]);
  return { at, disk, files };
}

test.for([
  ['a.dsk', 'DOS 3.3 volume 254'],
  ['a.DSK --fs prodos', 'ProDOS volume A'],
  ['a.nib --label 9', 'DOS 3.3 volume 9'],
  ['a.woz', 'ProDOS volume A'],
  ['a.po --size 800K --label Work', 'ProDOS volume Work'],
  ['a.2mg', 'ProDOS volume A'],
  ['a.2mg --fs dos33', 'DOS 3.3 volume 254'],
  ['a.hdv --size 2M', 'ProDOS volume A'],
  ['a.img --size 1440K', 'FAT12 volume'],
  ['a.sd --label card', 'FAT16 volume CARD'],
  ['a.img --fs fat32 --no-mbr', 'FAT32 volume'],
])('files go in and out of a new %s', ([what, volume]) => {
  const { at, disk } = project();
  const image = `@${what.split(' ')[0]}`;
  disk(`new @${what}`);
  disk(`put ${image} @data.bin DATA`);
  disk(`put ${image} @my_notes.txt NOTES --text`);
  disk(`mv ${image} DATA BYTES`);
  disk(`get ${image} bytes @`);
  disk(`get ${image} /NOTES @out.txt --text`);
  expect([readFileSync(at('BYTES')), readFileSync(at('out.txt'), 'utf8')]).toEqual([BINARY, 'one\ntwo\n']);
  disk(`rm ${image} NOTES`);
  expect(disk(`ls ${image}`)).toMatch(/^.* 7 .*BYTES$/);
  expect(disk(`check ${image}`)).toMatch(new RegExp(`^${volume}: .* free of .*, no faults$`));
});

test('lists a tree, and takes paths that start with the volume name', () => {
  const { disk } = project();
  disk('new @work.po');
  disk('mkdir -p @work.po /WORK/Docs/Old');
  disk('put @work.po @my_notes.txt docs/');
  disk('put @work.po @data.bin --type 0xF1 --aux 0x300');
  disk('mv @work.po DATA.BIN Docs/Old');
  disk('lock @work.po /work/docs/old/data.bin');
  const undated = disk('ls -R @work.po').replace(/\d{4}-\d\d-\d\d \d\d:\d\d|(?<=- )-/g, 'DATE');
  expect(undated.split('\n')).toEqual([
    '  DIR $0000          - DATE Docs/',
    '  DIR $0000          - DATE Docs/Old/',
    '* $F1 $0300          7 DATE Docs/Old/DATA.BIN',
    '  TXT $0000          8 DATE Docs/MY.NOTES.TXT',
  ]);
  expect(JSON.parse(disk('ls --json @work.po Docs/Old'))).toMatchObject([{ name: 'DATA.BIN', auxType: 768 }]);
  disk('unlock @work.po Docs/Old/DATA.BIN');
  disk('rm -R @work.po Docs');
  expect(disk('ls @work.po')).toBe('');
});

test('converts through every format and back', () => {
  const { at, disk } = project();
  disk('new @a.po');
  disk('put @a.po @data.bin');
  const chain = ['a.po', 'b.dsk', 'c.nib', 'd.woz', 'e.2mg', 'f.hdv'];
  chain.slice(1).forEach((name, i) => disk(`convert @${chain[i]} @${name}`));
  disk('new @big.2mg');
  disk('convert @big.2mg @big.po');
  expect(readFileSync(at('f.hdv')).equals(readFileSync(at('a.po')))).toBe(true);
  expect(readFileSync(at('big.po')).equals(readFileSync(at('big.2mg')).subarray(64))).toBe(true);
  expect(() => disk('convert @big.po @big.woz')).toThrow('35 to 40 tracks');
  disk('convert @big.po @f.hdv --force');
  expect(statSync(at('f.hdv')).size).toBe(819_200);
});

test.skipIf(process.platform === 'win32')('a new 32 GB card is a sparse file', () => {
  const { at, disk } = project();
  disk('new @big.img --size 32G');
  disk('put @big.img @data.bin');
  expect(disk('ls @big.img')).toContain('data.bin');
  expect(statSync(at('big.img')).size).toBe(2 ** 35);
  expect(statSync(at('big.img')).blocks).toBeLessThan(4096);
});

test.for([
  ['new @a.po', 'a.po already exists'],
  ['convert @a.po @data.bin', 'the name must end in .dsk'],
  ['convert @a.po @a.po --force', 'it is the image'],
  ['new @b.dsk --size 800K', '35 to 40 tracks'],
  ['new @b.po --label 9lives', 'not a ProDOS name'],
  ['new @b.po --size big', 'a size such as'],
  ['new @b.po --fs fat', 'a FAT card in .img'],
  ['new @b.img --fs fat32 --size 1M', 'a FAT32 volume can be'],
  ['ls @gone.po', 'gone.po: no such file'],
  ['ls @a.po GONE', 'a.po: there is no file GONE'],
  ['get @a.po D @out', '/D is a directory'],
  ['get @a.po F @a.po', 'it is the image'],
  ['put @a.po @gone F', 'gone: no such file'],
  ['put @a.po @data.bin no_good', 'not a ProDOS name'],
  ['put @a.po @data.bin GONE/', 'no directory GONE/'],
  ['put @a.po @data.bin F --text', 'is not in ASCII, UTF-8 or UTF-16'],
  ['put @a.po @data.bin F --type ZIP', 'a type such as'],
  ['rm @a.po F GONE', 'there is no file GONE'],
  ['rm @a.po D', '/D is not empty'],
  ['mv @a.po D D/E', 'cannot be moved into itself'],
])('"%s" says "%s" and changes nothing', ([line, message]) => {
  const { disk, files } = project();
  ['new @a.po', 'put @a.po @data.bin F', 'mkdir -p @a.po D/E'].forEach(disk);
  const before = files();
  expect(() => disk(line)).toThrow(message);
  expect(files()).toEqual(before);
});

test('a read-only image is listed but not changed, and damage fails the check', () => {
  const { at, disk } = project();
  disk('new @a.po');
  const bytes = readFileSync(at('a.po'));
  bytes[6 * 512 + 9] = 0;
  writeFileSync(at('a.po'), bytes);
  chmodSync(at('a.po'), 0o444);
  expect(disk('ls --json @a.po')).toBe('[]');
  expect(() => disk('mkdir @a.po D')).toThrow('the file is read-only');
  expect(() => disk('new @a.po --force')).toThrow('the file is read-only');
  expect(() => disk('check @a.po')).toThrow('a.po: found 1 fault');
});
