/** Machine code that uses BASIC's documented entries. Each is run by a BASIC line, and prints or plots. */
import { assembleText } from '../../support/bench.ts';
import type { BasicRig } from './support.ts';

const BOTH = 'jsr next\nldx #$80\nldy #3\njsr MOVMF\njsr next\nlda #$80\nldy #3';
const LOADED = `${BOTH}\njsr CONUPK`;
const SHOW = 'jmp PRNTFAC';
const HEX = 'jmp PRNTAX';
const SHOW_WORD = `lda FAC+3\nldx FAC+4\n${HEX}`;
const SHOW_CURSOR = `lda GBASH\nldx GBASL\njsr PRNTAX\ntya\nldx HMASK\n${HEX}`;
/** Asks for the two bytes at $06 to be moved to $6100. */
const BLOCK = Object.entries({ 6: 0x3412, LOWTR: 6, HIGHTR: 8, HIGHDS: 0x6102 })
  .map(([name, value]) => `lda #<${value}\nsta ${name}\nlda #>${value}\nsta ${name}+1`)
  .join('\n');

/** Source, the text after CALL, and what must be printed. */
export const ENTRY_CALLS: [string, string, string][] = [
  ...Object.entries({ FADD: '9', FSUB: '5', FMULT: '14', FDIV: '3.5' }).flatMap(
    ([name, result]): [string, string, string][] => [
      [`${BOTH}\njsr ${name}\n${SHOW}`, ',7,2', result],
      [`${LOADED}\njsr ${name}T\n${SHOW}`, ',7,2', result],
    ],
  ),
  [`${LOADED}\njsr FMULTT1\n${SHOW}`, ',-7,2', '-14'],
  [`${LOADED}\njsr FDIVT1\n${SHOW}`, ',7,-2', '-3.5'],
  [`${LOADED}\njsr FPWRT\n${SHOW}`, ',2,10', '1024'],
  [`${LOADED}\njsr MOVFA\n${SHOW}`, ',7,2', '7'],
  [`${BOTH}\njsr MOVFM\n${SHOW}`, ',7,2', '7'],
  [`${BOTH}\njsr FCOMP\njsr FLOAT\n${SHOW}`, ',7,2', '-1'],
  [`${LOADED}\nlda #$FF\nsta ARGSIGN\njsr SIGNCMP\njsr FMULTT\n${SHOW}`, ',7,2', '-14'],
  [`jsr next\njsr MOVAF\njsr MUL10\njsr NEGOP\njsr FADDH\njsr DIV10\njsr ABS\n${SHOW}`, ',3', '2.95'],
  [`jsr next\njsr DIV10\n${SHOW}`, ',-5', '.5'],
  [`${LOADED}\ninc FACEXT\njsr FADDT\nldx FACEXT\nlda FAC\n${HEX}`, ',2,3', '8301'],
  [`jsr next\njsr LOG\njsr EXP\njsr SQR\njsr FADDH\njsr INT\n${SHOW}`, ',81', '9'],
  [`jsr next\njsr ATN\njsr TAN\njsr SIN\njsr COS\njsr SGN\n${SHOW}`, ',.5', '1'],
  [`jsr next\njsr QINT\n${SHOW_WORD}`, ',-2.5', 'FFFD'],
  [`jsr next\njsr AYINT\n${SHOW_WORD}`, ',258', '0102'],
  [`jsr next\njsr GETADR\nldx LINNUM\n${HEX}`, ',-936', 'FC58'],
  [`jsr next\njsr AYINT\njsr CONINT1\n${HEX}`, ',200', '00C8'],
  [`jsr GTBYTC\ntxa\npha\njsr COMBYTE\npla\n${HEX}`, ',1,2', '0102'],
  [`lda #$FF\nldy #$FE\njsr GIVAYF\n${SHOW}`, '', '-2'],
  [`ldy #200\njsr SNGFLT\njsr FOUT\njmp STROUT`, '', '200'],
  [`lda #$FF\nsta FAC+1\nsta FAC+2\nldx #$90\nsec\njsr FLOAT2\n${SHOW}`, '', '65535'],
  [`lda #$FF\nldx #$FE\njsr LINPRT\njsr OUTSPC\njsr OUTQST\nlda #'A'\njmp OUTDO`, '', '65534 ?A'],
  [`jsr CHRGET\njsr FIN\nldy #9\njsr FOUT1\nlda #8\nldy #1\njmp STROUT`, ',12.5E1', '125'],
  [`jsr CHRGET\njsr LINGET\nlda LINNUM+1\nldx LINNUM\n${HEX}`, ',4660', '1234'],
  [`jsr CHKCOM\njsr PARCHK\njsr CHKSTR\njmp STRPRT`, ',("A"+"B")', 'AB'],
  [`jsr CHKCOM\njsr FRMEVL\njsr FRESTR\nldx #0\n${HEX}`, ',"ABC"', '0300'],
  [`jsr target\njsr next\njmp SETFOR`, ',X(2),1.5:?X(2)', '1.5'],
  [`jsr target\njsr next\njmp PUTINT`, ',X%,-9:?X%', '-9'],
  [`jsr target\nsta FAC+3\nsty FAC+4\nlda #1\nsta (FORPNT)\njsr GETINT\n${SHOW}`, ',X%(1)', '256'],
  [
    `jsr target\nlda #2\njsr STRSPA\nldx #<text\nldy #>text\njsr MOVSTR\njsr PUTNEW\njmp PUTSTR\ntext: .byte "OK"`,
    ',X$:?X$',
    'OK',
  ],
  [
    `lda #'?'\nsta IN\nlda #'5'\nsta IN+1\nldx #2\njsr GDBUFS\nstx TXTPTR\nsty TXTPTR+1\njsr CHRGET\njsr PARSE\njsr CHRGET\njmp EXECUTE`,
    '',
    '5',
  ],
  [`lda #$20\nsta HPAG\nldx #23\nldy #1\nlda #191\njsr HPOSN\njsr INCRY\n${SHOW_CURSOR}`, '', '200027C0'],
  [`ldx #0\nldy #0\nlda #64\njsr HPOSN\njsr DECRY\njsr DECRX\n${SHOW_CURSOR}`, '', '3F8027C0'],
  [
    `jsr HCLR\nldx #3\njsr SETHCOL\njsr CHKCOM\njsr HFNS\njsr HPLOT0\nlda #6\nldx #0\nldy #0\njsr HGLIN\nlda $2000\nldx $2001\n${HEX}`,
    ',2,0',
    '7C00',
  ],
  [`lda #$2A\njsr BKGND0\nlda $3000\nldx $3001\n${HEX}`, '', '2A55'],
  [`lda #'7'\njsr CHRGETROM+9\ntax\nlda #0\nrol a\n${HEX}`, '', '0037'],
  [`ldy #9\njsr GARBAG\ntya\ntax\n${HEX}`, '', '0000'],
  [`${BLOCK}\njsr BLTU2\nlda HIGHDS+1\nldx HIGHDS\njsr PRNTAX\nlda $6100\nldx $6101\n${HEX}`, '', '60001234'],
  [`ldx #53\njmp ERROR`, '', '?ILLEGAL QUANTITY ERROR'],
];

const HELPERS = `
next:   jsr CHKCOM
        jmp FRMNUM
target: jsr CHKCOM
        jsr PTRGET
        sta FORPNT
        sty FORPNT+1
        rts`;

export function callEntries(rig: BasicRig, source: string, rest: string) {
  rig.poke(0x6000, assembleText(`.include "basic.inc"\n${source}\n${HELPERS}`, 0x6000).bytes);
  return rig.answer(`CALL 24576${rest}`);
}
