/** The window, worked as a user works it. Every step waits for a condition, and never for a time. */
import { decode } from 'fast-png';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, test, vi } from 'vitest';
import { workspace } from '../support/command.ts';
import { DRIVERS, type Driver, type Opened, type Workspace } from './drivers.ts';

const PATIENCE_MS = 60_000;

/** Chromium says this of any screenshot of WebGL done in software. */
const HARMLESS = /GL Driver Message/;

export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: PATIENCE_MS, interval: 50 });

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

/** Waits until the element's text holds this. */
export const shows = (element: Locator, text: string | RegExp) =>
  eventually(async () =>
    expect((await element.allTextContents()).join('\n').replaceAll('\xa0', ' ')).toMatch(text),
  );

export async function pixelsOf(element: Locator) {
  const { width, height, channels, data } = decode(await element.screenshot());
  const at = (x: number, y: number) => [...data.subarray((y * width + x) * channels).subarray(0, 3)];
  return { width, height, at };
}

export class Desk {
  readonly page;
  readonly download;
  readonly screen;

  constructor(
    opened: Opened,
    readonly space: Workspace,
    readonly inBrowser: boolean,
    /** Errors and warnings in the page's console, which is also where breaches of its policy appear. */
    readonly complaints: string[],
  ) {
    this.page = opened.page;
    this.download = opened.download;
    this.screen = this.page.getByTestId('screen-text');
  }

  click(name: string | RegExp, within: Page | Locator = this.page) {
    return button(within, name).click();
  }

  /** For a spec that looks at the pictures as most users get them. */
  async useWebGl() {
    await this.page.addInitScript('window.wantsWebGl = true');
    await this.page.reload();
  }

  slot(name: string) {
    return this.page.getByRole('group', { name, exact: true });
  }

  dialog(name: string | RegExp) {
    return this.page.getByRole('dialog', { name });
  }

  /** Opens a menu and takes an item, or an item of an item. */
  async pick(menu: Locator, ...items: string[]) {
    await menu.click();
    for (const item of items) await this.page.getByRole('menu').getByText(item, { exact: true }).click();
    await this.page.getByRole('menu').first().waitFor({ state: 'detached' });
  }

  /** Accepts the name that Save As proposes. */
  async acceptName() {
    if (this.inBrowser) await this.click('Save', this.dialog('Save in your library'));
  }

  /** Makes files outside the library, and gives their paths. */
  write(files: Record<string, Uint8Array | string>) {
    return Object.entries(files).map(([name, content]) => {
      const path = this.space.path(name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    });
  }

  async choose(opener: Locator, files: string[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), opener.click()]);
    await chooser.setFiles(files);
  }

  /** Drags real files in from outside the window. */
  async drop(target: Locator, files: string[]) {
    const box = (await target.boundingBox())!;
    const place = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const devTools = await this.page.context().newCDPSession(this.page);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devTools.send('Input.dispatchDragEvent', {
        type,
        ...place,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    }
  }
}

type Images = Record<string, Uint8Array>;

/** Declares a test for each driver. It starts Windfall with these images, and fails if the page complains. */
export function spec(
  name: string,
  images: () => Images,
  body: (desk: Desk) => Promise<void>,
  only?: Driver['name'],
) {
  for (const driver of DRIVERS.filter((each) => each.name === (only ?? each.name))) {
    test(`${driver.name}: ${name}`, async (context) => {
      const files = images();
      const space = workspace(files);
      mkdirSync(space.path('data/library'), { recursive: true });
      const complaints: string[] = [];
      const opened = await driver.open(context, space, Object.keys(files), (page) => {
        page.setDefaultTimeout(PATIENCE_MS);
        page.on('pageerror', (error) => complaints.push(error.stack ?? error.message));
        page.on('console', (line) => {
          if (['error', 'warning'].includes(line.type()) && !HARMLESS.test(line.text()))
            complaints.push(line.text());
        });
      });
      await body(new Desk(opened, space, driver.name === 'Chromium', complaints));
      expect(complaints).toEqual([]);
    });
  }
}
