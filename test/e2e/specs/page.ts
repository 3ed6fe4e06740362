import { decode } from 'fast-png';
import { expect } from 'vitest';
import type { MenuState } from '../../../core/view/commands.ts';
import { bootableDisk } from '../../support/bench.ts';
import { ECHO_LINES } from '../../support/programs.ts';
import { button, eventually, pixelsOf, shows, spec } from '../desk.ts';

/** Fills the hi-res page with dots that are on and off in turn. */
const STRIPES = `
        bit TEXTOFF
        bit MIXEDOFF
        bit HIRESON
        ldy #0
fill:   lda #$55
even:   sta $2000,y
        iny
        lda #$2A
odd:    sta $2000,y
        iny
        bne fill
        inc even+2
        inc odd+2
        bit odd+2
        bvc fill`;

/** The light of each whole stripe in a row of levels, in pixels. */
function stripeLights(levels: number[]) {
  const lights = [0];
  for (const level of levels) {
    if (level > 0) lights[lights.length - 1] += level;
    else if (lights.at(-1)! > 0) lights.push(0);
  }
  return lights.slice(1, -1);
}

spec(
  'everything fits at each size, and the dots are sharp',
  () => ({ 'stripes.po': bootableDisk(STRIPES) }),
  async (desk) => {
    const { page } = desk;
    await desk.useWebGl();
    const canvas = page.getByRole('img', { name: '//e screen' }).locator('canvas');
    const middleRow = async () => {
      const { width, height, at } = await pixelsOf(canvas);
      return Array.from({ length: width }, (_, x) => at(x, height >> 1));
    };
    await eventually(async () => {
      const [red, green, blue] = (await middleRow())[100];
      expect(Math.min(red, blue)).toBeGreaterThan(green + 100);
    });

    await desk.pick(button(page, /^Monitor/), 'White');
    await eventually(async () => {
      const levels = (await middleRow()).map(([red]) => red);
      expect(levels.slice(0, 560)).toEqual(Array.from({ length: 560 }, (_, x) => (x & 2 ? 0 : 255)));
    });

    for (const [width, height] of [
      [1280, 720],
      [1440, 900],
      [1920, 1080],
      [600, 900],
    ]) {
      await page.setViewportSize({ width, height });
      await eventually(async () => {
        const spill = await page.evaluate(() => {
          const { scrollWidth, scrollHeight } = document.documentElement;
          const boxes = [...document.querySelectorAll('section, section > div')];
          const overfull = boxes.filter(
            (box) => box.scrollWidth > box.clientWidth + 8 || box.scrollHeight > box.clientHeight + 8,
          );
          return [scrollWidth, scrollHeight, overfull.map((box) => box.ariaLabel ?? box.className)];
        });
        expect(spill).toEqual([width, width < 1100 ? expect.any(Number) : height, []]);
        expect((await canvas.boundingBox())!.width).toBeGreaterThan(width * 0.42);
      });
    }

    // A tool lies beside both machines in the desktop's smallest window.
    await page.setViewportSize({ width: 944, height: 540 });
    for (const [key, name] of [
      ['F12', 'Debugger'],
      ['Shift+F9', 'Code'],
    ]) {
      await page.keyboard.press(key);
      const { x, y, height } = (await page.getByRole('region', { name }).boundingBox())!;
      expect([x > 400, y + height < 540]).toEqual([true, true]);
    }
    await page.keyboard.press('Shift+F9');

    // However the pixels fall, each stripe gives the same light.
    const devTools = await page.context().newCDPSession(page);
    for (const deviceScaleFactor of [1.25, 1.5]) {
      await devTools.send('Emulation.setDeviceMetricsOverride', {
        width: 1920 / deviceScaleFactor,
        height: 1080 / deviceScaleFactor,
        deviceScaleFactor,
        mobile: false,
      });
      await eventually(async () => {
        expect(await page.evaluate(() => devicePixelRatio)).toBe(deviceScaleFactor);
        const box = (await canvas.boundingBox())!;
        const pixels = await canvas.evaluate(({ width }: HTMLCanvasElement) => width);
        expect(pixels).toBeCloseTo(box.width * deviceScaleFactor, 0);
        const clip = { x: box.x + 20, y: box.y + 100, width: box.width - 40, height: 4, scale: 1 };
        const shot = await devTools.send('Page.captureScreenshot', { clip });
        const { width, channels, data } = decode(Buffer.from(shot.data, 'base64'));
        expect(width / clip.width).toBeCloseTo(deviceScaleFactor, 1);
        const lights = stripeLights(Array.from({ length: width }, (_, x) => data[x * channels] / 255));
        expect(lights.length).toBeGreaterThan(120);
        expect(Math.max(...lights) - Math.min(...lights)).toBeLessThan(0.5);
      });
    }
  },
);

spec(
  'a reload keeps the bench, and shows the same screen',
  () => ({ 'echo.po': bootableDisk(ECHO_LINES) }),
  async ({ page, screen }) => {
    await shows(screen, 'READY');
    expect(page.url()).not.toContain('token');
    await page.keyboard.type('KEPT\n');
    await shows(screen, '<KEPT>');
    await page.reload();
    await shows(screen, '<KEPT>');
  },
  'Chromium',
);

spec(
  "given the desktop's bridge, the page obeys the native menus and keeps their ticks true",
  () => ({}),
  async ({ page }) => {
    await page.addInitScript(`window.windfall = {
      send: structuredClone.bind(window),
      onEvent() {},
      onCommand: (listener) => (window.choose = listener),
      showMenuState: (state) => (window.menus = structuredClone(state)),
    }`);
    await page.reload();
    await page.waitForFunction('window.menus');
    const after = (...ids: string[]) =>
      page.evaluate<MenuState>(
        `${JSON.stringify(ids)}.forEach(choose); new Promise((done) => setTimeout(done)).then(() => menus)`,
      );
    expect(await after('monitor-amber', 'keyboard', 'mute')).toEqual({
      on: ['monitor-amber', 'theme-system', 'mute'],
      possible: expect.not.arrayContaining(['step-into']),
    });
    await after('debugger');
    await eventually(async () => expect((await after()).possible).toContain('step-into'));
    expect((await after('states')).possible).toEqual([]);
  },
  'Chromium',
);
