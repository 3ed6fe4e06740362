import { join } from 'node:path';
import { expect } from 'vitest';
import { assembleFile } from '../../../scripts/roms.ts';
import { bootableDisk } from '../../support/bench.ts';
import { echoFlashImage } from '../../support/chad.ts';
import { ECHO_LINES } from '../../support/programs.ts';
import { button, eventually, pixelsOf, shows, spec, type Desk } from '../desk.ts';

spec(
  "the host's keys, the on-screen keys and a paste all type, and held keys repeat",
  () => ({ 'echo.po': bootableDisk(ECHO_LINES) }),
  async (desk) => {
    const { page, screen } = desk;
    await shows(screen, 'READY');
    await page.keyboard.type('HELLO, 42!\n');
    await shows(screen, '<HELLO, 42!>');

    const keyboard = page.getByRole('group', { name: 'On-screen keyboard' });
    for (const key of ['Shift', 'A', '1', 'Shift', '1', 'Return']) await desk.click(key, keyboard);
    await shows(screen, '<A1!>');

    await page.keyboard.down('7');
    await eventually(async () => {
      await page.keyboard.down('7');
      expect(await screen.textContent()).toContain('777');
    });
    await page.keyboard.up('7');
    await button(keyboard, '8').hover();
    await page.mouse.down();
    await shows(screen, '888');
    await page.mouse.up();
    await page.keyboard.press('Enter');

    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'ONE\r\nTWO\n');
      document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    });
    await shows(screen, /<ONE>[^]*<TWO>/);
  },
);

/** Says READY, shows each key, and says RESET after a reset. */
const WARM_START = `
        lda #<warm
        sta $3F2
        lda #>warm
        sta $3F3
        jsr SETPWRC
        jsr HOME
        ldx #0
        beq say
warm:   ldx #6
say:    lda words,x
        beq keys
        jsr COUT
        inx
        bra say
keys:   jsr RDKEY
        jsr COUT
        bra keys
words:  hitext "READY"
        .byte 0
        hitext "RESET"
        .byte 0`;

spec(
  'pause, speed, reset and power',
  () => ({ 'warm.po': bootableDisk(WARM_START) }),
  async (desk) => {
    const { page, screen } = desk;
    const apple = page.getByRole('region', { name: 'Apple //e' });
    await shows(screen, 'READY');
    await desk.click('Pause');
    await shows(apple, '0.00 MHz');
    await page.keyboard.type('X');
    expect(await screen.textContent()).not.toContain('READYX');
    await desk.click('Resume');
    await shows(screen, 'READYX');

    await desk.pick(button(page, /^Speed/), '0.25× speed');
    await shows(apple, /0\.2\d MHz/);
    await desk.pick(button(page, /^Speed/), 'Fast floppy loading');
    await desk.click('Speed: 0.25× speed');
    await page.getByRole('menuitemcheckbox', { checked: false }).waitFor();
    await page.getByRole('menuitemradio', { name: 'Real speed' }).click();

    await desk.click('Reset the //e');
    await shows(screen, /READYX[^]*RESET/);
    await desk.click('Power for the //e');
    await shows(apple, 'The //e is off');
    await desk.click('Switch on', apple);
    await shows(screen, /^READY\W*$/);
  },
);

/** The top left corner of what is white on the LCD, in dots. */
async function dotOn({ page }: Desk) {
  const { width, height, at } = await pixelsOf(page.getByRole('img', { name: 'LCD' }).locator('canvas'));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (at(x, y).every((level) => level === 255)) return [(x * 240) / width, (y * 320) / height];
    }
  }
}

function sdCard() {
  const card = new Uint8Array(1 << 20);
  card.set(Buffer.from('GREETINGS FROM SECTOR ZERO'), 40);
  card.set([0x55, 0xaa], 510);
  return card;
}

const PADDLE_DOT = join(import.meta.dirname, '../../../roms/examples/paddle-dot.s');

spec(
  'a dial, the mouse and a gamepad each move the dot on the LCD',
  () => ({
    'dot.po': bootableDisk(assembleFile(PADDLE_DOT).bytes),
    'card.img': sdCard(),
    'quiet.bin': echoFlashImage(),
  }),
  async (desk) => {
    const { page } = desk;
    const dotIsAt = (x: number, y: number) =>
      eventually(async () =>
        expect(await dotOn(desk)).toEqual([expect.closeTo(x, -0.6), expect.closeTo(y, -0.6)]),
      );
    await desk.useWebGl();
    await shows(desk.screen, 'GREETINGS FROM SECTOR ZERO');
    await dotIsAt(115, 154);

    const dial = (await page.getByRole('slider', { name: 'Paddle 0' }).boundingBox())!;
    await page.mouse.move(dial.x + 20, dial.y + 20);
    await page.mouse.down();
    await page.mouse.move(dial.x + 20, dial.y - 20, { steps: 4 });
    await page.mouse.up();
    await dotIsAt(169, 154);
    await page.getByRole('slider', { name: 'Paddle 1' }).press('Home');
    await dotIsAt(169, 0);

    await desk.click('Mouse');
    const picture = page.getByRole('img', { name: '//e screen' }).locator('canvas');
    const { width, height } = (await picture.boundingBox())!;
    await picture.hover({ position: { x: width / 4, y: (height * 3) / 4 } });
    await dotIsAt(57, 233);

    await page.evaluate(() => {
      Object.assign(navigator, { getGamepads: () => [{ id: 'Pad', axes: [1, 1], buttons: [] }] });
      window.dispatchEvent(new Event('gamepadconnected'));
    });
    await dotIsAt(231, 310);
  },
);

/** A square wave of about 1 kHz, for ever. */
const TONE = `
tone:   bit SPEAKER
        ldx #100
:       dex
        bne :-
        bra tone`;

spec(
  'the speaker comes out of the worklet at its pitch and volume, until it is muted',
  () => ({ 'tone.po': bootableDisk(TONE) }),
  async (desk) => {
    const { page } = desk;
    const meter = await page.evaluateHandle(() => {
      const tap: { analyser?: AnalyserNode } = {};
      const { connect } = AudioNode.prototype;
      Object.assign(AudioWorkletNode.prototype, {
        connect(this: AudioWorkletNode, destination: AudioNode) {
          tap.analyser = new AnalyserNode(this.context, { smoothingTimeConstant: 0 });
          for (const node of [tap.analyser, destination]) Reflect.apply(connect, this, [node]);
        },
      });
      return tap;
    });
    const loudestHertz = () =>
      meter.evaluate(({ analyser }) => {
        const levels = new Uint8Array(analyser!.frequencyBinCount);
        analyser!.getByteFrequencyData(levels);
        return (levels.indexOf(Math.max(...levels)) * analyser!.context.sampleRate) / analyser!.fftSize;
      });
    await desk.click('Type on the //e');
    await eventually(async () => expect(await loudestHertz()).toBeCloseTo(1000, -2));
    const swing = () =>
      meter.evaluate(({ analyser }) => {
        const samples = new Float32Array(analyser!.fftSize);
        analyser!.getFloatTimeDomainData(samples);
        return samples.toSorted()[Math.floor(samples.length * 0.9)];
      });
    const full = await eventually(async () => {
      const [one, other] = [await swing(), await swing()];
      expect(one / other).toBeCloseTo(1, 1);
      return one;
    });
    await page.getByRole('slider', { name: 'Volume' }).fill('5');
    await eventually(async () => expect((await swing()) / full).toBeCloseTo(0.25, 1));
    await desk.click('Mute');
    await eventually(async () => expect(await loudestHertz()).toBe(0));
  },
);
