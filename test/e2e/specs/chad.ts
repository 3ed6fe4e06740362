import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import {
  assemble,
  bootStream,
  ECHO_GREETING,
  echoFlashImage,
  TERMINAL,
  VECTORS,
  withHeader,
} from '../../support/chad.ts';
import { button, eventually, pixelsOf, shows, spec, type Desk } from '../desk.ts';

function chadOf({ page }: Desk) {
  const panel = page.getByRole('region', { name: 'chad' });
  return { panel, terminal: panel.locator('.xterm-rows'), flash: button(panel, /^Flash:/) };
}

const image = (main: string, key = 1n) =>
  withHeader(bootStream(assemble(`${VECTORS} ${TERMINAL} main: ${main}`), { key }));

spec(
  'the terminal, the switches and the LEDs',
  () => ({ 'echo.bin': echoFlashImage() }),
  async (desk) => {
    const { page } = desk;
    const { panel, terminal } = chadOf(desk);
    const greeting = ECHO_GREETING.trim();
    await shows(terminal, greeting);
    await desk.click('Type on chad');
    for (const key of [...'linx', 'Backspace', 'e', 'Enter']) await page.keyboard.press(key);
    await shows(terminal, /line\s*line/);
    await panel.getByRole('switch', { name: 'Local echo' }).click();
    await page.keyboard.type('straight through');
    await shows(terminal, /line\s*straight through\s*$/);
    expect(await desk.screen.textContent()).not.toMatch(/straight/i);

    for (const bit of [0, 9]) await panel.getByRole('switch', { name: `Switch ${bit}`, exact: true }).click();
    const lit = () =>
      panel
        .getByRole('img', { name: /^LED \d+: on/ })
        .evaluateAll((lamps) => lamps.map((lamp) => lamp.ariaLabel));
    await eventually(async () => expect(await lit()).toEqual(['LED 9: on', 'LED 0: on']));

    await desk.click('Power for chad');
    await shows(panel, 'chad is off');
    expect(await lit()).toEqual([]);
    await desk.click('Switch on', panel);
    await desk.click('Reset chad');
    await shows(terminal, new RegExp(`(${greeting}.*){3}`, 's'));
  },
);

const toChip = (...bytes: number[]) =>
  [0, bytes.length - 1, 0x82, ...bytes, 0x80].map((byte) => `${byte} io.flashCommand io!`).join(' ');

/** Says P, and programs a byte at $1000 for each key. */
const PROGRAMMER = `80 call:emit again: call:key drop ${toChip(0x06)} ${toChip(0x02, 0, 0x10, 0, 0x42)} jump:again`;
/** Says K, and works for ever in a subroutine. */
const WORKER = `75 call:emit 11 -22 call:work halt work: 0 @ dup 2* + 1 + 0 ! jump:work`;

spec(
  'programmed flash is saved or rescued, a key opens an image, and the stacks and MIPS show',
  () => ({ 'first.bin': image(PROGRAMMER) }),
  async (desk) => {
    const { page, space } = desk;
    const { panel, terminal, flash } = chadOf(desk);
    const warning = panel.getByText('The flash has been programmed and not saved.');
    const program = async () => {
      await desk.click('Type on chad');
      await page.keyboard.press('Enter');
      await warning.waitFor();
    };
    await shows(terminal, 'P');
    await program();
    await desk.click('Save as…', panel);
    await desk.acceptName();
    await warning.waitFor({ state: 'detached' });
    expect(space.read('data/library/first.bin')[16 + 0x1000]).toBe(0x42);

    await program();
    const secret = desk.write({ 'secret.bin': image(WORKER, 0xbeefn) });
    await desk.drop(terminal, secret);
    await shows(page.getByRole('alert'), 'wrong key');
    await desk.pick(flash, 'Set the key…');
    await page.getByRole('textbox', { name: 'Key', exact: true }).fill('$BEEF');
    await desk.click('Set key');
    await shows(page.getByRole('status'), 'The key is set for the next flash image');
    await desk.drop(terminal, secret);
    await shows(terminal, 'K');
    await shows(page.getByRole('alert'), 'had been programmed and not saved');
    expect(readdirSync(space.path('data/library'))).toContain('first (changed).bin');

    const cells = (name: string) => panel.getByRole('list', { name }).getByRole('listitem').allTextContents();
    await eventually(async () => expect((await cells('Data stack')).slice(-2)).toEqual(['-22', '11']));
    expect(await cells('Return stack')).toHaveLength(1);
    await shows(panel, /[1-9][\d.]* MIPS/);
  },
);

spec(
  "with no images, a dial drives chad's menu on the LCD, and its Forth answers once",
  () => ({}),
  async (desk) => {
    const { page } = desk;
    const { terminal } = chadOf(desk);
    const edgeOfLcd = async () => {
      const { height, at } = await pixelsOf(page.getByRole('img', { name: 'LCD' }).locator('canvas'));
      return Array.from({ length: height }, (_, y) => at(20, y).join());
    };
    await shows(desk.slot('SD card'), 'Windfall card.img');
    await shows(terminal, /Forth/);
    await page.getByText('The LCD is dark').waitFor({ state: 'detached' });
    const before = await eventually(async () => {
      const edge = await edgeOfLcd();
      expect(await edgeOfLcd()).toEqual(edge);
      return edge;
    });
    await page.getByRole('slider', { name: 'Paddle 0' }).press('Home');
    await eventually(async () => expect(await edgeOfLcd()).not.toEqual(before));

    await desk.click('Type on chad');
    await page.keyboard.type('1234 2 * .\n');
    await shows(terminal, /1234 2 \* \.\s*2468/);
    expect((await terminal.textContent())!.match(/1234/g)).toHaveLength(1);

    await desk.click('Show its files', desk.slot('Home volume'));
    await shows(desk.dialog(/^Files$/), /HOME.*ProDOS/s);
  },
);
