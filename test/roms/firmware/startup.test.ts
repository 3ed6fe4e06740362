import { describe, expect, test } from 'vitest';
import { assembleText, bootableDisk, Rig } from '../../support/bench.ts';
import { at, FirmwareRig, plugRomCard, word } from './support.ts';

const GREETING = "lda #'!' | $80\njsr COUT";

/** A card with the disk signature, whose boot code is `source`. */
function plugBootCard(rig, slot, source) {
  const rom = new Uint8Array(256);
  rom.set(assembleText(`cmp #$20\ncmp #$00\ncmp #$03\n${source}`, 0xc000 + slot * 256).bytes);
  plugRomCard(rig, slot, rom);
}

describe('a cold start', () => {
  test('sets the window, the hooks and the vectors, and boots', () => {
    const rig = new Rig();
    rig.boot(bootableDisk(GREETING));
    rig.waitFor('!', 1);
    expect(rig.lines()[0]).toMatch(/^! +Windfall \/\/e$/);
    expect(rig.peek(at.WNDLFT, 4)).toEqual([0, 40, 0, 24]);
    expect(rig.peek(at.CSWL, 4)).toEqual([...word(at.COUT1), ...word(at.KEYIN)]);
    expect(rig.peek(at.BRKV, 5)).toEqual([...word(at.OLDBRK), ...word(at.BASIC), 0x45]);
  });

  test('tries each slot from the top, for as long as the cards go back to SLOOP', () => {
    const rig = new Rig();
    const note = 'ldx $10\nlda LOC1\nsta $11,x\ninc $10';
    for (const slot of [7, 6, 4]) plugBootCard(rig, slot, `${note}\njmp SLOOP`);
    plugBootCard(rig, 1, `${note}\njmp *`);
    rig.powerOn().runFor(0.3);
    expect(rig.peek(0x10, 5)).toEqual([4, 0xc7, 0xc6, 0xc4, 0xc1]);
    expect(rig.peek(at.MSLOT)).toEqual([0xc1]);
  });

  test('with no disk, asks for one and boots it on Return', () => {
    const rig = new Rig().powerOn().waitFor('Insert a disk and press Return', 10);
    rig.insert(bootableDisk(GREETING));
    expect(rig.type('\n').waitFor('!', 1).text()).not.toContain('Insert');
  });

  test('with no disk, M enters the Monitor', () => {
    const rig = new Rig().powerOn().waitFor('M for the Monitor', 10);
    expect(rig.type('m20+13\n').waitFor('=33', 1).text()).toContain('*20+13');
  });
});

describe('Reset', () => {
  function resetWithVector(prepare) {
    const rig = new FirmwareRig().start80();
    rig.poke(0x1000, assembleText('inc $10\njmp *', 0x1000).bytes).poke(at.SOFTEV, word(0x1000));
    rig.call(at.SETPWRC);
    prepare(rig);
    rig.bench.reset('apple2');
    return rig.runFor(0.3);
  }

  test('goes to SOFTEV, in 40 columns of normal text', () => {
    const rig = resetWithVector((rig) => rig.call(at.SETINV));
    expect(rig.peek(0x10)).toEqual([1]);
    expect([rig.peek(at.WNDWDTH), rig.peek(at.INVFLG), rig.peek(at.VMODE)].flat()).toEqual([40, 255, 255]);
    expect(rig.peek(at.CSWL, 4)).toEqual([...word(at.COUT1), ...word(at.KEYIN)]);
  });

  test.for([
    ['the power-up byte is wrong', (rig) => rig.poke(at.PWREDUP, [0])],
    ['Open Apple is down', (rig) => rig.apple2.gamePort.setAppleKey('open', true)],
  ] as const)('starts cold when %s', ([, prepare]) => {
    const rig = resetWithVector(prepare);
    expect(rig.peek(0x10)).toEqual([0]);
    expect(rig.text()).toContain('Windfall //e');
  });

  test('starts BASIC cold only once', () => {
    const rig = new FirmwareRig();
    rig.bench.reset('apple2');
    expect(rig.waitFor(']', 1).peek(at.SOFTEV, 2)).toEqual(word(at.BASIC2));
  });
});

test("the Monitor's Control-B starts BASIC, and Control-C goes back to its program", () => {
  const rig = new FirmwareRig().jump(at.MONZ);
  rig.type('\x02\n10 PRINT 6*7\nCALL -151\n\x03\nRUN\n');
  expect(rig.waitFor('42', 1).lines()).toContain('42');
});
