import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { echoFlashImage } from '../../support/chad.ts';
import { ECHO_LINES } from '../../support/programs.ts';
import { button, eventually, shows, spec, type Desk } from '../desk.ts';

type Stroke = KeyboardEventInit & { key: string; code: string };

/** Key events as a system reports them, for layouts that the driver lacks. */
function report({ page }: Desk, ...events: [type: 'keydown' | 'keyup', stroke: Stroke][]) {
  return page.evaluate((list) => {
    for (const [type, stroke] of list)
      document.activeElement!.dispatchEvent(
        new KeyboardEvent(type, { ...stroke, bubbles: true, cancelable: true }),
      );
  }, events);
}

const tap = (desk: Desk, stroke: Stroke) => report(desk, ['keydown', stroke], ['keyup', stroke]);

function paste({ page }: Desk, text: string) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** Shows each key from the top left. The second row shows both Apple keys, as 0 or 1. */
const SHOW_KEYS = `
        jsr HOME
        ldx #0
look:   lda $C061
        jsr digit
        sta $481
        lda $C062
        jsr digit
        sta $482
        lda $C000
        bpl look
        sta $400,x
        inx
        lda $C010
        bra look
digit:  asl
        lda #'0' | $80
        adc #0
        rts`;

spec(
  'foreign layouts, dead keys, overlapping keys, rebinding, losing focus and the arrow joystick',
  () => ({ 'keys.po': bootableDisk(SHOW_KEYS), 'quiet.bin': echoFlashImage() }),
  async (desk) => {
    const { page, screen } = desk;
    const appleKeysAre = (bits: string) => shows(screen, new RegExp(`\n ${bits}\n`));
    await appleKeysAre('00');

    // German on Windows, where AltGr comes with a false Control; then French on Linux.
    const altGr = { ctrlKey: true, altKey: true, modifierAltGraph: true };
    await report(
      desk,
      ['keydown', { key: 'Control', code: 'ControlLeft', ctrlKey: true }],
      ['keydown', { key: 'AltGraph', code: 'AltRight', ...altGr }],
    );
    await tap(desk, { key: '@', code: 'KeyQ', ...altGr });
    await tap(desk, { key: '[', code: 'Digit5', modifierAltGraph: true });
    await shows(screen, /^@\[\n 00/);
    await report(desk, ['keyup', { key: 'AltGraph', code: 'AltRight' }]);
    await tap(desk, { key: 'a', code: 'KeyQ' });
    await tap(desk, { key: 'z', code: 'KeyY', shiftKey: true, modifierCapsLock: true });

    // A dead key and Space: composed, as on Linux and macOS; then plain, as on Windows.
    const devTools = await page.context().newCDPSession(page);
    await tap(desk, { key: 'Dead', code: 'Backquote' });
    await devTools.send('Input.imeSetComposition', { text: '^', selectionStart: 1, selectionEnd: 1 });
    await tap(desk, { key: ' ', code: 'Space', isComposing: true });
    await devTools.send('Input.insertText', { text: '^' });
    await tap(desk, { key: 'Dead', code: 'Digit2' });
    await page.keyboard.press('~');

    const rolled = [...'rolling'].map((key) => ({ key, code: `Key${key.toUpperCase()}` }));
    await report(
      desk,
      ...rolled.flatMap((stroke, index): ['keydown' | 'keyup', Stroke][] => [
        ['keydown', stroke],
        ['keyup', rolled.at(index - 2)!],
      ]),
    );
    await shows(screen, /^@\[aZ\^~rolling\n/);

    await page.keyboard.down('AltRight');
    await appleKeysAre('01');
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await appleKeysAre('00');
    expect(await page.locator('.keyboard .down').count()).toBe(0);
    await page.keyboard.up('AltRight');

    await desk.pick(button(page, 'Menu'), 'Machine', 'Apple keys…');
    await desk.click('Open Apple: Left Alt');
    await page.keyboard.press('Insert');
    await button(page, 'Open Apple: Insert').waitFor();
    await desk.click('Close');
    await desk.click('Type on the //e');
    await page.keyboard.down('Insert');
    await page.keyboard.down('AltRight');
    await appleKeysAre('11');
    await page.keyboard.up('Insert');
    await page.keyboard.up('AltRight');

    const paddlesAre = (text: RegExp) => shows(page.getByRole('region', { name: 'Paddles' }), text);
    await page.keyboard.press('F2');
    await page.keyboard.down('ArrowLeft');
    await page.keyboard.down('ArrowDown');
    await paddlesAre(/P0 0\s*P1 255/);
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await paddlesAre(/P0 127\s*P1 127/);
    await page.evaluate(() => {
      Object.assign(navigator, { getGamepads: () => [{ id: 'Pad', axes: [0.7, 0.7], buttons: [] }] });
      window.dispatchEvent(new Event('gamepadconnected'));
    });
    await paddlesAre(/P0 255\s*P1 255/);
    await shows(screen, /rolling\n 00/);
  },
);

spec(
  'a paste shows progress and stops; the screen is copied, saved as a picture and shown in full',
  () => ({ 'echo.po': bootableDisk(ECHO_LINES), 'quiet.bin': echoFlashImage() }),
  async (desk) => {
    const { page, screen } = desk;
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await shows(screen, 'READY');
    await paste(desk, '“ONE”\rIT’S\r\n');
    await shows(screen, /<"ONE">[^]*<IT'S>/);

    const canvas = page.getByRole('img', { name: '//e screen' }).locator('canvas');
    const { x, y, width, height } = (await canvas.boundingBox())!;
    await page.mouse.move(x + (width * 1) / 40, y + height / 48);
    await page.mouse.down();
    await page.mouse.move(x + (width * 4) / 40, y + height / 48);
    await page.mouse.up();
    await page.keyboard.press('Control+c');
    await eventually(async () =>
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('EAD'),
    );

    await paste(desk, 'MORE\n'.repeat(100_000));
    const progress = page.getByRole('progressbar', { name: 'Pasting' });
    await eventually(async () =>
      expect(await progress.evaluate((bar: HTMLProgressElement) => bar.value)).toBeGreaterThan(5),
    );
    await desk.click('Stop');
    await progress.waitFor({ state: 'detached' });

    const screenHeight = async () => (await canvas.boundingBox())!.height;
    await page.keyboard.press('F11');
    await eventually(async () => expect(await screenHeight()).toBeGreaterThan(height * 1.3));
    await page.keyboard.type('\nFULL\n');
    await shows(screen, '<FULL>');
    await page.keyboard.press('F11');
    await eventually(async () => expect(await screenHeight()).toBe(height));
    await page.keyboard.press('F11');
    await eventually(async () => expect(await screenHeight()).toBeGreaterThan(height));
    await paste(desk, 'X'.repeat(1_000_001));
    await shows(page.getByRole('alert'), 'nothing was pasted');
    await eventually(async () => expect(await screenHeight()).toBe(height));
    await desk.click('Dismiss', page.getByRole('alert'));

    await desk.pick(button(page, 'Menu'), 'View', 'Green monitor');
    await desk.pick(button(page, 'Menu'), 'View', 'Scanlines');
    const saved = await desk.download(() => page.keyboard.press('F4'));
    const picture = decode(readFileSync(saved.path));
    const greens = new Set(picture.data.filter((_, index) => index % picture.channels === 1));
    expect(saved.name).toMatch(/^Apple IIe [\d-]+ [\d.]+\.png$/);
    expect([picture.width, picture.height, greens]).toEqual([560, 384, new Set([0, 114, 255])]);
  },
);
