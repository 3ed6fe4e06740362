import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { blankImage } from '../../../core/media/images/image.ts';
import { assembleText, bootableDisk } from '../../support/bench.ts';
import { ECHO_LINES, WRITE_KEYS } from '../../support/programs.ts';
import { button, eventually, shows, spec } from '../desk.ts';

const BLOCK_100 = 100 * 512;
const keyIn = (image: Uint8Array) => String.fromCharCode(image[BLOCK_100] & 0x7f);

/** Its boot sector prints FLOPPY, and reads on for ever. */
function bootableFloppy() {
  const source = `.byte 1
        jsr HOME
        ldx #0
:       lda word,x
        jsr COUT
        inx
        cpx #6
        bne :-
:       bit $C0EC
        bra :-
word:   hitext "FLOPPY"`;
  const disk = blankImage('dsk', 280);
  disk.set(assembleText(source, 0x800).bytes);
  return disk;
}

spec(
  'disks are dropped, opened, booted and ejected',
  () => ({}),
  async (desk) => {
    const { page, screen } = desk;
    const [hard, floppy] = [desk.slot('Slot 7, drive 1'), desk.slot('Slot 6, drive 1')];
    await shows(floppy, 'Open or drop');
    await desk.drop(
      page.getByRole('img', { name: 'LCD' }),
      desk.write({ 'echo.po': bootableDisk(ECHO_LINES) }),
    );
    await shows(hard, 'echo.po');
    await shows(screen, 'READY');

    const second = desk.slot('Slot 6, drive 2');
    await desk.choose(
      button(second, /^Open or drop/),
      desk.write({ "it's &amp; mine.dsk": bootableFloppy() }),
    );
    await shows(second, "it's &amp; mine.dsk");
    await desk.click('Boot this disk', second);
    await shows(screen, 'FLOPPY');
    await floppy.getByRole('img', { name: 'Activity: on' }).waitFor();
    await desk.pick(button(floppy, 'More'), 'ProDOS order');
    await shows(floppy, 'ProDOS order');
    await desk.click('Power for the //e');

    await desk.drop(hard, desk.write({ 'notes.txt': 'This is no disk.' }));
    await shows(page.getByRole('alert'), 'notes.txt');
    await shows(hard, 'echo.po');
    // A browser logs the refusal too.
    desk.complaints.splice(0, Infinity, ...desk.complaints.filter((line) => !line.includes('422')));

    await desk.click('Eject', hard);
    await shows(hard, 'Open or drop');
    if (!desk.inBrowser) return;
    await desk.pick(button(desk.slot('Slot 7, drive 2'), 'More'), 'From your library', 'echo.po');
    await shows(desk.slot('Slot 7, drive 2'), /echo\.po.*in library/s);
    const { name, path } = await desk.download(() =>
      desk.pick(button(desk.slot('Slot 7, drive 2'), 'More'), 'Download'),
    );
    expect([name, readFileSync(path).equals(bootableDisk(ECHO_LINES))]).toEqual(['echo.po', true]);
  },
);

spec(
  'the lock stops writes, and changes outlive a vanished file',
  () => ({ 'keys.po': bootableDisk(`lda #'>' | $80\njsr COUT\n${WRITE_KEYS}`) }),
  async (desk) => {
    const { page, screen, space } = desk;
    const slot = desk.slot('Slot 7, drive 1');
    const setLock = async (pressed: boolean) => {
      await desk.click('Lock', slot);
      await slot.getByRole('button', { name: 'Lock', pressed }).waitFor();
    };
    await shows(screen, '>');
    await setLock(true);
    await page.keyboard.type('A');
    await shows(screen, 'A=2B');
    await setLock(false);
    await page.keyboard.type('B');
    await eventually(() => expect(keyIn(space.read('keys.po'))).toBe('B'));

    rmSync(space.path('keys.po'));
    await page.keyboard.type('C');
    await shows(slot, 'The file has been moved or deleted. Your changes are only in memory.');
    await desk.click('Eject', slot);
    await desk.click('Cancel', desk.dialog('Eject without saving?'));
    await desk.click('Save as…', slot);
    await desk.acceptName();
    await shows(slot, 'in library');
    expect(keyIn(space.read('data/library/keys.po'))).toBe('C');

    rmSync(space.path('data/library/keys.po'));
    await page.keyboard.type('D');
    await shows(slot, 'only in memory');
    await desk.click('Eject', slot);
    await desk.click('Discard and eject');
    await shows(slot, 'Open or drop');
    expect(readdirSync(space.path('data/library')).join()).not.toContain('keys');
  },
);

/** Wipes the track under the head in slot 6, drive 1. */
const ERASE_TRACK = `
        bit $C0E9
        bit $C0ED
        lda #$FF
        sta $C0EF
        bit $C0EC
        jsr WAIT
        jsr WAIT
        bit $C0EE
        bit $C0E8`;

spec(
  'what a DSK cannot hold is saved as WOZ, and a changed file is reloaded',
  () => ({ 'erase.po': bootableDisk(ERASE_TRACK), 'data.dsk': blankImage('dsk', 280) }),
  async (desk) => {
    const [floppy, hard] = [desk.slot('Slot 6, drive 1'), desk.slot('Slot 7, drive 1')];
    await desk.click('Save as WOZ…', floppy);
    await desk.acceptName();
    await shows(floppy, /data\.woz.*WOZ 2/s);
    expect(desk.space.read('data/library/data.woz').toString('latin1', 0, 4)).toBe('WOZ2');

    const [path] = desk.write({ 'erase.po': bootableDisk('', 2000) });
    chmodSync(path, 0o444);
    await shows(hard, 'Another program has changed the file.');
    await desk.click('Reload', hard);
    await shows(hard, '1000K');
    expect(await button(hard, 'Lock').getAttribute('title')).toBe('Locked: the file is read-only');
  },
);
