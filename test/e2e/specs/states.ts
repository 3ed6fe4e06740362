import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { WRITE_KEYS } from '../../support/programs.ts';
import { button, eventually, shows, spec, type Desk } from '../desk.ts';

const withDisk = () => ({ 'keys.po': bootableDisk(WRITE_KEYS) });
const keyOnDisk = ({ space }: Desk) => String.fromCharCode(space.read('keys.po')[100 * 512] & 0x7f);

async function write(desk: Desk, key: string) {
  await desk.page.keyboard.press(key);
  await shows(desk.screen, `${key}=00`);
}

spec(
  'a state is saved with its picture, exported, imported, loaded, deleted and dropped',
  withDisk,
  async (desk) => {
    const { page, screen } = desk;
    const dialog = desk.dialog('Saved states');
    const card = (name: string) => dialog.getByRole('listitem', { name, exact: true });
    await shows(screen, 'Windfall');
    await write(desk, 'A');
    await desk.click('States');
    await dialog.getByLabel('Name').fill('<b>one');
    await page.keyboard.press('Enter');
    await shows(card('_b_one'), 'keys.po');
    await eventually(async () =>
      expect(await dialog.locator('img').evaluate((image) => Reflect.get(image, 'naturalWidth'))).toBe(432),
    );

    const { name, path } = await desk.download(() => desk.click('Export', card('_b_one')));
    expect(name).toBe('_b_one.wfstate');
    await desk.choose(
      button(dialog, 'Import…'),
      desk.write({ 'two.wfstate': readFileSync(path), 'bad.wfstate': 'no' }),
    );
    await shows(page.getByRole('alert'), 'bad.wfstate: this is not a saved state');
    await desk.click('Dismiss', page.getByRole('alert'));
    await desk.click('Delete', card('_b_one'));
    await desk.click('Delete', desk.dialog('Delete _b_one?'));
    await card('_b_one').waitFor({ state: 'detached' });
    await desk.click('Close', dialog);

    await write(desk, 'B');
    await desk.click('States');
    await desk.click('Load two');
    await shows(desk.slot('Slot 7, drive 1'), 'Its file has changed since the state was saved');
    await write(desk, 'C');
    await shows(screen, /A=00.*\nC=00/);
    expect(keyOnDisk(desk)).toBe('B');

    await desk.drop(desk.slot('Slot 6, drive 1'), desk.write({ 'renamed.bin': readFileSync(path) }));
    await desk.click('Load', desk.dialog('Load renamed.bin?'));
    await eventually(async () => expect(await screen.textContent()).not.toContain('C=00'));
    expect(desk.space.read('data/states/renamed.wfstate').equals(readFileSync(path))).toBe(true);
  },
);

spec(
  'rewinding shows the past, and undoes writes only when the user goes on from it',
  withDisk,
  async (desk) => {
    const { page, screen } = desk;
    const bar = desk.dialog('Rewind');
    const open = async () => {
      await desk.click('Rewind');
      await bar.waitFor();
    };
    const close = async (key: string) => {
      await page.keyboard.press(key);
      await bar.waitFor({ state: 'detached' });
    };
    const backToA = () =>
      eventually(async () => {
        await page.keyboard.press('ArrowLeft');
        await page.evaluate(
          'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
        );
        expect(await screen.textContent()).not.toContain('B=');
      });
    await shows(screen, 'Windfall');
    await write(desk, 'A');
    await open();
    await close('Escape');
    await write(desk, 'B');

    await open();
    await backToA();
    expect(keyOnDisk(desk)).toBe('B');
    await button(page, 'Resume').waitFor({ state: 'detached' });
    await close('Escape');
    await shows(screen, 'B=00');

    await open();
    await backToA();
    await close('Enter');
    await eventually(() => expect(keyOnDisk(desk)).not.toBe('B'));
    await write(desk, 'C');
    expect(await screen.textContent()).not.toContain('B=');
    expect(keyOnDisk(desk)).toBe('C');
  },
);

spec("the page's choices are kept, and an ejected disk is among the recent ones", withDisk, async (desk) => {
  const { page, space } = desk;
  const slot = desk.slot('Slot 7, drive 1');
  await shows(slot, 'keys.po');
  await desk.click('Show the keyboard');
  await desk.click('Eject', slot);
  await eventually(() =>
    expect(String(space.read('data/settings.json'))).toContain('"layout.keyboard": false'),
  );
  await page.reload();
  await shows(slot, 'Open or drop');
  expect(await button(page, 'Show the keyboard').getAttribute('aria-pressed')).toBe('false');
  await desk.pick(button(slot, 'More'), 'Recent', 'keys.po');
  await shows(slot, 'keys.po');
});
