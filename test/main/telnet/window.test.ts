import { afterAll } from 'vitest';
import { button, shows, spec } from '../../e2e/desk.ts';
import { DRIVERS } from '../../e2e/drivers.ts';
import { bootableDisk } from '../../support/bench.ts';
import { SERIAL_ECHO } from '../../support/serial-echo.ts';

afterAll(() => Promise.all(DRIVERS.map((driver) => driver.close?.())));

spec(
  "the //e's terminal takes the place of chad's, and gives it back",
  () => ({ 'echo.po': bootableDisk(SERIAL_ECHO) }),
  async (desk) => {
    const { page } = desk;
    const panel = page.getByRole('region', { name: 'Serial card' });
    const plug = button(panel, /^Serial card's plug/);
    await desk.pick(plug, 'Terminal');
    await shows(panel.getByRole('status'), 'Line open');
    await panel.locator('.xterm').click();
    await page.keyboard.type('there and back');
    await shows(panel.locator('.xterm-rows'), 'there and back');
    await page.getByRole('region', { name: 'chad' }).waitFor({ state: 'hidden' });
    await desk.pick(plug, 'Cable to chad');
    await page.getByRole('region', { name: 'chad' }).waitFor();
  },
);
