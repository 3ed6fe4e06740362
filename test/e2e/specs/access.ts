import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { blankImage } from '../../../core/media/images/image.ts';
import { button, shows, spec } from '../desk.ts';

/** Gives what axe finds in the elements. A theme changes only colours, so the second gets only their rules. */
function violations(elements: Locator) {
  return elements.evaluateAll(async (include) => {
    const { run } = Reflect.get(window, 'axe') as typeof axe;
    const { dataset } = document.documentElement;
    const rules = { 'label-content-name-mismatch': { enabled: true } };
    const found = [];
    for (const [theme, options] of [
      ['dark', { rules }],
      ['light', { runOnly: ['color-contrast', 'link-in-text-block'] }],
    ] as [string, axe.RunOptions][]) {
      dataset.theme = theme;
      const results = await run(include, {
        ...options,
        resultTypes: ['violations'],
        selectors: false,
        iframes: false,
      });
      for (const { id, nodes } of results.violations)
        found.push(...nodes.map(({ html, failureSummary }) => `${theme} ${id}: ${html} ${failureSummary}`));
    }
    return found;
  });
}

async function check(elements: Locator) {
  await elements.first().waitFor();
  expect.soft(await violations(elements)).toEqual([]);
}

/** Opens each by the keyboard, and each of its submenus. Gives their names. */
async function checkMenus(page: Page, openers: Locator) {
  const menus = page.locator('section:has(> [role=menu])');
  const names: unknown[] = [];
  const checkLast = async (depth: number) => {
    await check(menus.nth(depth));
    names.push(await menus.nth(depth).getAttribute('aria-label'));
  };
  for (const opener of await openers.all()) {
    await opener.press('Enter');
    await checkLast(0);
    for (const item of await menus.first().locator('[aria-haspopup]').all()) {
      await item.press('ArrowRight');
      await checkLast(1);
      await menus.nth(1).getByRole('menu').press('ArrowLeft');
      await menus.nth(1).waitFor({ state: 'detached' });
    }
    await page.keyboard.press('Escape');
    await menus.waitFor({ state: 'detached' });
  }
  return names;
}

/** The controls that Shift+Tab, pressed again and again, never comes to. The on-screen keys are left out. */
async function unreachable(page: Page) {
  const left = await page.evaluateHandle(() => {
    const all = document.querySelectorAll(
      'button:enabled:not(.keyboard *), input, textarea, [role="slider"]',
    );
    const controls = new Set([...all].filter((control) => control.checkVisibility()));
    document.addEventListener('focusin', ({ target }) => controls.delete(target as Element));
    return controls;
  });
  const presses = 10 + (await left.evaluate((controls) => controls.size));
  for (let press = 0; press < presses; press++) await page.keyboard.press('Shift+Tab');
  return left.evaluate((controls) => [...controls].map((control) => control.outerHTML));
}

spec(
  'every panel, dialog and menu is clean under axe in both themes, and the keyboard reaches them',
  () => ({ 'gone.dsk': blankImage('dsk', 280), 'kept.dsk': blankImage('dsk', 280) }),
  async (desk) => {
    const { page } = desk;
    const press = (key: string) => page.keyboard.press(key);
    const opener = page.locator('button[aria-haspopup=menu]');
    const dialog = page.getByRole('dialog');
    const checkDialog = async () => {
      await check(dialog);
      await press('Escape');
      await dialog.waitFor({ state: 'detached' });
    };
    await page.evaluate(axe.source + ';undefined');
    await desk.click('Eject', desk.slot('Slot 6, drive 1'));
    await shows(page.getByRole('group', { name: 'Serial terminal' }), 'Forth');
    await press('F6');
    await press('F1');
    await check(page.locator('html'));
    expect(await unreachable(page)).toEqual([]);

    // The other slots' menus are the same as this one's, less some items.
    const distinct = opener.and(page.locator(':not([aria-label=More])'));
    const names = await checkMenus(page, distinct.or(button(desk.slot('Slot 6, drive 2'), 'More')));
    expect(names).toEqual(expect.arrayContaining(['Tools menu', 'Recent menu', 'Monitor: Colour menu']));

    await press('F5');
    await desk.click('Save state');
    await dialog.getByRole('listitem').waitFor();
    await check(page.locator('.notices'));
    await checkDialog();
    await press('Shift+F5');
    await checkDialog();
    for (const [menu, ...items] of [
      ['Menu', 'Machine', 'Slots…'],
      ['Menu', 'Machine', 'Apple keys…'],
      ['New', 'New disk…'],
      ['New', 'New SD card…'],
      [/^Flash:/, 'Set the key…'],
    ] as [string, ...string[]][]) {
      await desk.pick(button(page, menu), ...items);
      await checkDialog();
    }
    await desk.click('Show its files', desk.slot('SD card'));
    await page.getByRole('option', { name: /^Pong/ }).click();
    await dialog.locator('pre').waitFor();
    await checkDialog();

    const code = page.getByRole('region', { name: 'Code', exact: true });
    await press('Shift+F9');
    await check(code);
    await desk.pick(button(code, 'Examples'), 'guess.acos');
    await code.getByRole('textbox').waitFor();
    await page.keyboard.insertText('  goto nowhere\n');
    await code.getByRole('listitem').waitFor();
    await check(code);
    expect(await checkMenus(page, code.locator(opener))).toHaveLength(3);

    const debug = page.getByRole('region', { name: 'Debugger' });
    await press('F12');
    await shows(debug, 'cycle');
    await check(debug);
    await desk.click('chad', debug);
    await desk.slot('Return stack').waitFor();
    await check(debug);
  },
);
