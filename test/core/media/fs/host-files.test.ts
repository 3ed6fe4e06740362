import fc from 'fast-check';
import { expect, test } from 'vitest';
import { legalName, likelyType } from '../../../../core/media/fs/host-files.ts';
import { textForHost, textForVolume } from '../../../../core/media/fs/text.ts';
import { asText, formatted, pattern } from './volumes.ts';

test.for([
  ['prodos', 'my résumé (final).txt', 'MY.RESUME.F.TXT'],
  ['prodos', '2048_game#062000', 'A2048.GAME'],
  ['dos33', 'hello, world', 'HELLO. WORLD'],
  ['fat32', 'what: now?. ', 'what_ now_'],
] as const)('on %s, "%s" becomes "%s"', ([kind, host, name]) => {
  expect(legalName(kind, host)).toBe(name);
});

test.for(['prodos', 'dos33', 'fat12'] as const)('%s accepts whatever name is made for it', (kind) => {
  const { volume } = formatted(kind);
  const names = fc.oneof(
    fc.string({ size: 'large' }),
    fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
  );
  const property = fc.property(names, (host) => {
    const name = legalName(kind, host);
    volume.write(name, pattern(0));
    expect(volume.list('/').map((entry) => entry.name)).toEqual([name]);
    volume.remove(name);
  });
  fc.assert(property, { seed: 11, numRuns: 150 });
});

test.for([
  ['GAME#064000', 'x', { type: '$06', auxType: 0x4000 }],
  ['my.system', 'x', { type: 'SYS', auxType: 0x2000 }],
  ['hello.bas', '10 END', { type: 'TXT' }],
  ['hello.bas', '\x07\x08\x0a\0', { type: 'BAS' }],
  ['data', 'x', { type: 'BIN' }],
] as const)('%s holding %j is %j', ([name, text, type]) => {
  expect(likelyType(name, Buffer.from(text))).toEqual(type);
});

test.for([
  ['prodos', 'A\r\rB\r'],
  ['dos33', '\xc1\x8d\x8d\xc2\x8d'],
  ['fat16', 'A\r\n\r\nB\r\n'],
] as const)('text on %s is %j', ([kind, stored]) => {
  const forms = ['A\n\nB', '\ufeffA\r\n\r\nB\r\n', 'A\r\rB\r'].map((text) => Buffer.from(text));
  for (const form of [...forms, Buffer.from('\ufeffA\r\n\r\nB\r\n', 'utf16le')]) {
    expect(asText(textForVolume(kind, 'f', form))).toBe(stored);
  }
  expect(asText(textForHost(kind, 'f', Buffer.from(stored, 'latin1')))).toBe('A\n\nB\n');
});

test('text that cannot be stored as it is gets an error with its line', () => {
  expect(() => textForVolume('prodos', 'f', Buffer.from('a\né'))).toThrow('f, line 2: an Apple II text file');
  expect(() => textForVolume('fat12', 'f', Buffer.from('é!', 'latin1'))).toThrow('f, line 1 is not in ASCII');
  expect(() => textForVolume('dos33', 'f', Uint8Array.of(1, 2, 0, 0))).toThrow('not a text file');
  expect(Buffer.from(textForVolume('fat12', 'f', Buffer.from('é'))).toString()).toBe('é\r\n');
});
