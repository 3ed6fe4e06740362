import { expect } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { SHOW_MOUSE } from '../../support/mouse.ts';
import { button, eventually, shows, spec } from '../desk.ts';

const disk = () => ({ 'mouse.po': bootableDisk(SHOW_MOUSE) });

spec(
  'the Slots panel warns and restarts the //e with a mouse, which follows the pointer',
  disk,
  async (desk) => {
    const { page, screen } = desk;
    await desk.click('Slots');
    const panel = desk.dialog('Slots');
    await shows(panel, 'restarts the //e');
    expect(await button(panel, 'Fit and restart').isDisabled()).toBe(true);
    await panel.getByLabel('CPU').selectOption('Unlimited');
    await shows(panel, /Now about \d+ MHz/);
    await panel.getByLabel('CPU').selectOption({ index: 0 });
    await panel.getByLabel('Slot 5').selectOption('Mouse');
    await panel.getByLabel('Slot 4').selectOption('Mouse');
    expect(await panel.getByLabel('Slot 5').inputValue()).toBe('empty');
    expect(await screen.textContent()).not.toContain('SLOT');
    await desk.click('Fit and restart', panel);
    await shows(screen, 'SLOT 04');

    const box = (await page.getByRole('img', { name: '//e screen' }).locator('canvas').boundingBox())!;
    let nudge = 0;
    await eventually(async () => {
      await page.mouse.move(box.x + box.width * 0.6 + (nudge ^= 1), box.y + box.height * 0.3);
      expect(await screen.textContent()).toMatch('X 02 Y 01 UP');
    });
    await page.mouse.down();
    await shows(screen, 'X 02 Y 01 DOWN');
    await page.mouse.up();
    await shows(screen, 'X 02 Y 01 UP');
  },
);
