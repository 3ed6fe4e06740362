import { readFileSync, statSync } from 'node:fs';
import { expect } from 'vitest';
import { newDisk } from '../../../core/media/fs/new-image.ts';
import { localTime } from '../../../core/media/fs/time.ts';
import { bootableDisk } from '../../support/bench.ts';
import { ECHO_LINES, WRITE_KEYS } from '../../support/programs.ts';
import { button, eventually, pixelsOf, shows, spec, type Desk } from '../desk.ts';

const MARKUP = '<b>bold</b> &amp; <img src=x>';
const ORANGE_PAGE = Uint8Array.from({ length: 8192 }, (_, index) => (index & 1 ? 0xd5 : 0xaa));

function filesOf(desk: Desk) {
  const panel = desk.dialog(/^Files$/);
  const row = (name: string) =>
    panel.getByRole('option').filter({ has: desk.page.getByText(name, { exact: true }) });
  return {
    panel,
    row,
    details: panel.getByRole('region', { name: 'Selected file' }),
    lists: (...names: string[]) =>
      eventually(async () =>
        expect(await panel.getByRole('option').locator('.name').allTextContents()).toEqual(names),
      ),
    async giveName(command: string, name: string) {
      await desk.click(command, panel);
      await desk.page.getByLabel('Name', { exact: true }).fill(name);
      await desk.page.keyboard.press('Enter');
    },
  };
}

async function make(desk: Desk, what: string, kind: string, label: string, slot: string) {
  await desk.pick(button(desk.page, 'New'), `New ${what}…`);
  const dialog = desk.dialog(`New ${what}`);
  await dialog.getByRole('combobox').selectOption({ label: kind });
  await dialog.getByRole('textbox').fill(label);
  await desk.click('Create', dialog);
  await shows(desk.slot(slot), label);
  await desk.click('Show its files', desk.slot(slot));
}

spec(
  'files go into a new floppy, are shown, renamed and deleted, and come out again',
  () => ({ 'echo.po': bootableDisk(ECHO_LINES) }),
  async (desk) => {
    const { page, space } = desk;
    const { panel, row, details, lists, giveName } = filesOf(desk);
    await make(desk, 'disk', '5.25-inch, 140K, ProDOS', 'WORK', 'Slot 6, drive 2');
    await shows(panel, 'Nothing here');

    await desk.drop(panel, desk.write({ 'my notes.txt': `${MARKUP}\r\nend\n`, 'sunset.hgr': ORANGE_PAGE }));
    await lists('MY.NOTES.TXT', 'SUNSET.HGR');
    expect(space.windfall('disk', 'get', 'data/library/WORK.po', 'MY.NOTES.TXT', '-').stdout).toBe(
      `${MARKUP}\rend\r`,
    );
    const [red, green, blue] = (await pixelsOf(details.locator('canvas'))).at(100, 100);
    expect([red > green + 80, green > blue + 50]).toEqual([true, true]);
    await row('MY.NOTES.TXT').click();
    await shows(details.locator('pre'), `${MARKUP}\nend`);

    const saved = await desk.download(() => desk.click('Save…', details));
    expect([saved.name, readFileSync(saved.path, 'utf8')]).toEqual(['MY.NOTES.TXT', `${MARKUP}\nend\n`]);
    const dragged = await row('MY.NOTES.TXT').evaluate((element) => {
      const dataTransfer = new DataTransfer();
      element.dispatchEvent(new DragEvent('dragstart', { dataTransfer, bubbles: true }));
      return dataTransfer.getData('DownloadURL');
    });
    expect(dragged).toMatch(/^application\/octet-stream:MY\.NOTES\.TXT:blob:/);

    await desk.choose(button(panel, 'Add files…'), desk.write({ 'my notes.txt': 'second draft' }));
    await desk.click('Replace');
    await shows(details.locator('pre'), 'second draft');
    await giveName('Rename', '1 bad name');
    await shows(panel.getByRole('alert'), '1 bad name');
    await giveName('Rename', 'DRAFT');
    await giveName('New folder', 'OLD');
    await lists('DRAFT', 'SUNSET.HGR', 'OLD');

    await row('SUNSET.HGR').click();
    await page.keyboard.press('Delete');
    await desk.click('Delete', desk.dialog('Delete SUNSET.HGR?'));
    await lists('DRAFT', 'OLD');
    expect(space.windfall('disk', 'check', 'data/library/WORK.po').stdout).toContain('no faults');

    await desk.click('echo.po', panel);
    await shows(panel, 'it has no ProDOS, DOS 3.3 or FAT file system');
    await desk.click('Close', panel);
    await page.keyboard.type('STILL HERE\n');
    await shows(desk.screen, /^READY\s+\S?STILL HERE\s+<STILL HERE>/);
  },
);

spec(
  'a folder is dropped on a new 32 GB card, which stays sparse',
  () => ({}),
  async (desk) => {
    const { panel, row, details, lists } = filesOf(desk);
    await make(desk, 'SD card', '32 GB', 'BIG', 'SD card');
    await shows(panel, /FAT32 · 32 GB free/);
    desk.write({ 'My Games/deep/Tom &amp; Zoë.f': ': hi 1 . ;\n', 'My Games/.hidden': '' });
    await desk.drop(panel, [desk.space.path('My Games')]);
    await row('My Games').dblclick();
    await lists('deep');
    await row('deep').dblclick();
    await row('Tom &amp; Zoë.f').click();
    await shows(details, ': hi 1 . ;');

    await desk.click('BIG', panel);
    await row('My Games').click();
    await desk.click('Delete', details);
    await desk.click('Delete', desk.dialog('Delete My Games?'));
    await shows(panel, 'Nothing here');
    const { size, blocks } = statSync(desk.space.path('data/library/BIG.img'));
    expect(size).toBe(32 * 2 ** 30);
    if (process.platform !== 'win32') expect(blocks * 512).toBeLessThan(2 ** 24);
  },
);

/** A ProDOS volume whose boot blocks hold a program that writes to it. */
function writingVolume() {
  const disk = newDisk('po', { kind: 'prodos', blockCount: 1600 }, () => localTime(new Date(0)));
  disk.set(bootableDisk(`jsr HOME\nlda #'>' | $80\njsr COUT\n${WRITE_KEYS}`).subarray(0, 1024));
  return disk;
}

spec(
  'a disk that is changed under the //e is locked against it until it restarts',
  () => ({ 'live.po': writingVolume() }),
  async (desk) => {
    const { page, screen } = desk;
    const { panel, lists, giveName } = filesOf(desk);
    const slot = desk.slot('Slot 7, drive 1');
    await shows(screen, '>');
    await desk.click('Show its files', slot);
    await giveName('New folder', 'ONE');
    await shows(panel, 'the //e cannot write to it until it restarts');
    await giveName('New folder', 'TWO');
    await lists('ONE', 'TWO');
    await desk.click('Close', panel);
    await page.keyboard.type('A');
    await shows(screen, '>A=2B');

    await desk.click('Restart the //e', slot);
    await shows(screen, /^>\W*$/);
    await page.keyboard.type('B');
    await shows(screen, '>B=00');
  },
);
