import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Bench } from '../../../../core/bench.ts';
import { openVolume } from '../../../../core/media/fs/open.ts';
import { operatorOf } from '../../../../core/operator.ts';
import { putFiles } from '../../../../core/system-volume.ts';
import { languageOf } from '../../../../core/view/languages.ts';
import { now } from '../../../../main/host/clock.ts';
import { CodeDesk } from '../../../../main/host/code/code-desk.ts';
import { CodeFolder } from '../../../../main/host/code/folder.ts';
import { loadRoms } from '../../../../main/host/roms.ts';
import { Shelf } from '../../../../main/host/shelf.ts';
import { forthErrorIn } from '../../../../renderer/code/forth-errors.ts';
import { TEMPLATES } from '../../../../renderer/code/templates.ts';
import { echoFlashImage } from '../../../support/chad.ts';
import { scratchFolder } from '../../../support/needs.ts';
import { dataSpace } from '../hosted.ts';

function coding() {
  const space = dataSpace();
  const bench = new Bench(loadRoms());
  const shelf = new Shelf(bench, { notify: (_, text) => expect.fail(text) });
  shelf.start();
  onTestFinished(() => shelf.close());
  bench.power('chad', false);
  const desk = new CodeDesk(bench, shelf.media);
  const add = (name: string, text: string) =>
    desk.answer({ do: 'add', name, bytes: Buffer.from(text) }).source!.name;
  const [apple, chad] = (['apple2', 'chad'] as const).map((machine) =>
    Object.assign(operatorOf(bench, machine), { timeout: 10 }),
  );
  const run = (name: string, text: string) => desk.answer({ do: 'run', name: add(name, text) });
  return { space, bench, shelf, desk, add, run, apple, chad };
}

describe('running', () => {
  test('ACOS, with the segment that it links to', () => {
    const { add, run, apple } = coding();
    add('second.acos', TEMPLATES.acos);
    run('my first.acos', '  link "a:second"\n');
    apple.waitFor('What is your name?');
    apple.type('Ada\n');
    apple.waitFor('Hello, Ada.');
    apple.runFor(2);
    expect(apple.text()).toContain('Hello, Ada.');
  });

  test.each(['$0300', '$2000'])('assembly at %s, and back to the shell', (origin) => {
    const { run, apple } = coding();
    run('hello.s', TEMPLATES.assembly.replace('$0800', origin));
    apple.waitFor('Hello from the 6502.');
    apple.runFor(0.1);
    expect(apple.text().trim()).toBe('Hello from the 6502.');
    apple.type(' ');
    apple.waitFor('/HOME/$');
  });

  test("the //e's Forth, whose error is traced to its line", () => {
    const { run, apple } = coding();
    const { started } = run('A long name, this.fs', `${TEMPLATES.forth}1 oops`);
    apple.waitFor('oops');
    apple.runFor(0.2);
    expect(apple.text()).toContain('Hello from the //e.');
    expect(forthErrorIn(apple.text(), started!)).toMatchObject({ line: 4, word: 'oops' });
    expect(forthErrorIn(apple.text(), 'other.fs')).toBeUndefined();
  });

  test("chad's Forth likewise, even while a program is stuck", () => {
    const { run, chad } = coding();
    run('stuck.f', ': stuck ." spin" cr begin again ; stuck');
    chad.waitFor('spin');
    const { started } = run('my game.f', `${TEMPLATES.chad}1 oops`);
    chad.waitFor('oops');
    chad.runFor(0.01);
    expect(chad.text()).toContain('Hello from chad.');
    expect(forthErrorIn(chad.text(), started!)).toMatchObject({ line: 4, word: 'oops' });
  });

  test("a card of the user's is written only with leave, and none of its files is replaced", () => {
    const { space, shelf, desk, add, chad } = coding();
    const { media } = shelf;
    const onCard = (path: string) => Buffer.from(openVolume(media.blocks('sd'), now).read(path)).toString();
    const write = (path: string, text: string) =>
      media.edit('sd', (device) =>
        putFiles(openVolume(device, now), [{ path, type: 'TXT', bytes: Buffer.from(text) }]),
      );
    media.saveAs('sd', space.path('mine.img'));
    write('code/GAME.F', 'precious');
    const name = add('game.f', '6 7 * .');
    const { card, started } = desk.answer({ do: 'run', name, card: 'another.img' });
    expect([card?.name, started]).toEqual(['mine.img', undefined]);
    expect(() => onCard('CODE2/game.f')).toThrow();

    const run = () => desk.answer({ do: 'run', name, card: card!.path });
    run();
    chad.waitFor('42');
    desk.answer({ do: 'save', ...desk.answer({ do: 'read', name }).source!, text: 'second' });
    run();
    expect(onCard('CODE2/game.f')).toBe('second\r\n');
    write('CODE2/game.f', 'edited there');
    write('CODE3', 'a file');
    write('CODE4/WINDFALL.RUN', 'not a list');
    run();
    expect(['CODE', 'CODE2', 'CODE5'].map((folder) => onCard(`${folder}/game.f`))).toEqual([
      'precious',
      'edited there',
      'second\r\n',
    ]);
  });

  test('a copy of our Forth serves as well, and no other flash image does', () => {
    const { space, shelf, run, chad } = coding();
    shelf.media.saveAs('flash', space.path('copy.bin'));
    writeFileSync(space.path('other.bin'), echoFlashImage());
    shelf.media.mount(space.path('other.bin'), 'flash');
    expect(() => run('a.f', '6 7 * .')).toThrow('a flash image of yours');
    shelf.media.mount(space.path('copy.bin'), 'flash');
    run('a.f', '6 7 * .');
    chad.waitFor('42');
  });

  test('a program with errors leaves the machines alone', () => {
    const { run, bench, shelf } = coding();
    const problem = (name: string, text: string) => run(name, text).problems![0];
    expect(problem('a.acos', '  print 1\n  goto nowhere\n')).toMatchObject({
      severity: 'error',
      line: 2,
      column: 8,
    });
    expect(problem('b.s', '.org $800\n lda #256\n')).toMatchObject({ line: 2 });
    expect(problem('c.s', '.org $800\n.macro m\n lda #256\n.endmacro\n m\n')).toMatchObject({ line: 5 });
    expect(problem('d.s', 'rts').message).toMatch('Set its .org');
    expect(problem('e.s', '.include "../home-1.hdv"').message).toMatch('no such file among your programs');
    expect(problem('f.fs', '1 .\n." é"')).toMatchObject({ line: 2 });
    expect(() => run('notes.txt', 'hi')).toThrow('Rename notes.txt');
    shelf.media.eject('sd');
    expect(() => run('g.f', '1 .')).toThrow('SD card');
    expect(bench.on).toEqual({ apple2: false, chad: false });
  });

  test('every language has examples, and they have no problems', () => {
    const { desk } = coding();
    const { examples } = desk.answer({ do: 'list' }).catalogue!;
    expect(new Set(examples.map(languageOf)).size).toBe(4);
    for (const name of examples) {
      desk.answer({ do: 'example', name });
      expect(desk.answer({ do: 'check', name }).problems, name).toEqual([]);
    }
  });
});

describe('the folder', () => {
  const opened = () => {
    const folder = new CodeFolder(join(scratchFolder(), 'code'));
    return { folder, first: folder.add('a.fs', Buffer.from('one\r\n')) };
  };

  test('saves over only the text that was edited', () => {
    const { folder, first } = opened();
    const second = folder.save({ ...first, text: 'two' });
    expect(folder.save({ ...first, text: 'two' })).toEqual(second);
    writeFileSync(join(folder.path, 'a.fs'), 'from elsewhere');
    expect(folder.save({ ...second, text: 'three' }).name).toBe('a 2.fs');
    expect(folder.list().map((name) => folder.read(name).text)).toEqual(['three', 'from elsewhere']);
  });

  test('takes in a text once, and numbers a namesake', () => {
    const { folder, first } = opened();
    expect(folder.add('a.fs', Buffer.from('\ufeffone\r', 'utf16le'))).toEqual(first);
    expect(folder.add('../a.fs', Buffer.from('other')).name).toBe('a 2.fs');
    expect(() => folder.add('b.fs', Uint8Array.of(1, 2, 0, 0))).toThrow('not a text file');
    expect(() => folder.add('b.fs', Buffer.from('1\ncafé', 'latin1'))).toThrow('line 2 is not in');
  });

  test('loses nothing to a rename or a delete', () => {
    const { folder } = opened();
    folder.add('b.fs', Buffer.from('other'));
    expect(() => folder.rename('a.fs', 'b.fs')).toThrow('already');
    folder.delete(folder.rename('a.fs', 'c.f').name);
    expect(folder.list()).toEqual(['b.fs']);
    expect(readFileSync(join(folder.path, 'deleted/c.f'), 'utf8')).toBe('one\n');
  });
});
