/** The two ways in which a user gets the window. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, chromium, type BrowserContext, type Page } from 'playwright-core';
import { onTestFinished, type TestContext } from 'vitest';
import type { workspace } from '../support/command.ts';
import { needProgram } from '../support/needs.ts';

export type Workspace = ReturnType<typeof workspace>;

export interface Opened {
  page: Page;
  /** Does what makes the page save a file, and gives the name that it proposed and the path that it went to. */
  download(start: () => Promise<void>): Promise<{ name: string; path: string }>;
}

export interface Driver {
  name: 'Chromium' | 'Electron';
  /** `watch` sees the page before anything has happened in it. New images go to the workspace's library. */
  open(
    context: TestContext,
    space: Workspace,
    images: string[],
    watch: (page: Page) => void,
  ): Promise<Opened>;
  close?(): Promise<void>;
}

const PROJECT = join(import.meta.dirname, '../..');
const VIEWPORT = { width: 1280, height: 720 };

/** WebGL done in software doubles a spec's time. The page then draws on a 2D canvas, unless a spec sets `wantsWebGl`. */
const WITHOUT_WEBGL = `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' || window.wantsWebGl ? getContext.call(this, kind, options) : null;
  };
}`;

let shared: Promise<BrowserContext> | undefined;

/** A window costs Chromium far more than a tab, so a blank tab holds one open. Each spec has an origin of its own. */
async function openWindow(executablePath: string) {
  const browser = await chromium.launch({ executablePath });
  const window = await browser.newContext({ viewport: VIEWPORT });
  await window.addInitScript(WITHOUT_WEBGL);
  await window.newPage();
  return window;
}

const inChromium: Driver = {
  name: 'Chromium',
  async open(context, space, images, watch) {
    const executablePath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
    shared ??= openWindow(executablePath);
    const [{ line }, page] = await Promise.all([
      space.start(['web', '--no-open', ...images]),
      shared.then((window) => window.newPage()),
    ]);
    onTestFinished(() => page.close());
    watch(page);
    await page.goto(line);
    return {
      page,
      async download(start) {
        const [file] = await Promise.all([page.waitForEvent('download'), start()]);
        return { name: file.suggestedFilename(), path: await file.path() };
      },
    };
  },
  async close() {
    await (await shared)?.browser()?.close();
    // Another test file may come to this worker.
    shared = undefined;
  },
};

/** The system's dialogs cannot be driven, so they are answered from inside the main process. */
function inElectron(executablePath: string): Driver {
  return {
    name: 'Electron',
    async open(_, space, images, watch) {
      const env = { ...process.env, WINDFALL_DATA_DIR: space.path('data') } as Record<string, string>;
      const app = await _electron.launch({ executablePath, args: [PROJECT, ...images.map(space.path)], env });
      onTestFinished(() => app.close());
      const page = await app.firstWindow();
      watch(page);
      await page.setViewportSize(VIEWPORT);
      await app.evaluate(({ dialog }, folder) => {
        const showSaveDialog = async (_: unknown, { defaultPath }: { defaultPath: string }) => ({
          canceled: false,
          filePath: `${folder}/${defaultPath}`,
        });
        Object.assign(dialog, { showSaveDialog });
      }, space.path('data/library'));
      return {
        page,
        async download(start) {
          const path = space.path('download');
          const done = app.evaluate(
            ({ session }, to) =>
              new Promise<string>((resolve) => {
                session.defaultSession.once('will-download', (_, item) => {
                  item.setSavePath(to);
                  item.once('done', () => resolve(item.getFilename()));
                });
              }),
            path,
          );
          await start();
          return { name: await done, path };
        },
      };
    },
  };
}

/** Loading the electron package would download its binary, so this only looks for one that is there. */
function electronDrivers() {
  const folder = join(PROJECT, 'node_modules/electron');
  if (!existsSync(join(folder, 'path.txt'))) return [];
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return [];
  return [inElectron(join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim()))];
}

export const DRIVERS = [inChromium, ...electronDrivers()];
