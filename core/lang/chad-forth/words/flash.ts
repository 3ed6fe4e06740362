/** Building the flash image. */
import { parseFlashImage } from '../../../chad/flash-image.ts';
import { UserError } from '../../../errors.ts';
import { writeBootRecord } from '../boot-record.ts';
import { formatFlashFile } from '../flash-file.ts';
import { writeHeaders } from '../flash-headers.ts';
import { bigEndian } from '../flash-space.ts';
import { appendString } from '../flash-strings.ts';
import type { Forth } from '../forth.ts';
import { always, compiling, interpreting } from '../word.ts';

function string(forth: Forth, withEscapes: boolean): void {
  const address = appendString(forth, withEscapes);
  if (forth.target.compiling) forth.literal(address);
}

function message(forth: Forth, withEscapes: boolean): void {
  const type = forth.dictionary.need('f$type');
  string(forth, withEscapes);
  forth.compiler.code.call(type);
}

function append({ flash, target }: Forth, count: number, value = target.pop()): void {
  flash.write(bigEndian(value, count), 'data');
}

function loadFlash(forth: Forth): void {
  const address = forth.target.pop();
  const { bytes } = forth.readFile();
  if (address === 0) forth.flash.image = parseFlashImage(bytes);
  else forth.flash.place(bytes, address);
}

function saveFlash({ target, input, flash, files }: Forth): void {
  const baseBlock = target.pop();
  const product = Number(BigInt.asUintN(24, target.popDouble()));
  const form = target.pop();
  if (baseBlock > 0xff) throw new UserError(`a base block is from 0 to 255, not ${baseBlock}`);
  flash.identify(baseBlock, product);
  files.write(input.fileName(), formatFlashFile(flash.image, form));
}

function makeBoot(forth: Forth): void {
  if (forth.compiler.code.page) throw new UserError('the last applet has not ended');
  writeBootRecord(forth, 0, 0, 'boot record');
}

export const FLASH_WORDS = [
  interpreting('forg', 'f-addr --', ({ flash, target }) => (flash.here = target.pop())),
  interpreting('fhere', '-- f-addr', ({ flash, target }) => target.push(flash.here)),
  interpreting('+bkey', 'x --', ({ flash, target }) => flash.extendKey('bootKey', target.pop())),
  interpreting('+tkey', 'x --', ({ flash, target }) => flash.extendKey('textKey', target.pop())),
  always('tkey', '-- ud', (forth) =>
    forth.target.split(forth.flash.textKey).forEach((cell) => forth.literal(cell)),
  ),
  always(',"', '"text" -- | -- f-addr', (forth) => string(forth, false)),
  always(',\\"', '"text" -- | -- f-addr', (forth) => string(forth, true)),
  compiling('."', '"text" --', (forth) => message(forth, false)),
  compiling('.\\"', '"text" --', (forth) => message(forth, true)),
  interpreting('/,', '--', ({ flash }) => flash.useTextKey()),
  interpreting('8,', 'x --', (forth) => append(forth, 1)),
  interpreting('16,', 'x --', (forth) => append(forth, 2)),
  interpreting('f,', 'x --', (forth) => append(forth, forth.target.cellBytes)),
  interpreting('32,', 'ud --', (forth) =>
    append(forth, 4, Number(BigInt.asUintN(32, forth.target.popDouble()))),
  ),
  interpreting('make-heads', '--', writeHeaders),
  interpreting('make-boot', '--', makeBoot),
  interpreting('applet', 'f-addr --', ({ applets, target }) => applets.begin(target.pop())),
  interpreting('end-applet', '--', ({ applets }) => applets.end()),
  interpreting('paged', '-- f-addr', ({ applets, target }) => target.push(applets.next)),
  interpreting('paged!', 'f-addr --', ({ applets, target }) => (applets.next = target.pop())),
  interpreting('load-flash', 'f-addr "file" --', loadFlash),
  interpreting('save-flash', 'form d-product block "file" --', saveFlash),
];
