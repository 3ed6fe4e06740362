import { describe, expect, it } from 'vitest';
import { WORDS } from '../../../core/lang/acos/words.ts';
import { messageBase, start, type Options, type Source } from './support.ts';

/** A2osX's list. */
const LISTED =
  `ADDINT APPEND BYTE CHR$ CLEAR CLOCK CLOSE COPY CREATE CRUNCH DATE$ ECHO EDIT END FILL FLAG FOR FREE GET
  GOSUB GOTO HOME IF INFO INPUT INSTR KEY KILL LEFT$ LEN LINK LOG MARK MID$ MODEM MOVE MSG NEXT NIBBLE NOT ON_NOCAR OPEN
  PDL PEEK POKE POP POSITION PRINT PUBLIC PUSH RAM RAM2 RANDOM READ READY RETURN REWIND RIGHT$ RND$ SET SETINT STR$ TEXT
  THEN TIME$ TONE UPDATE USE VAL WHEN$ WIDTH WRITE`
    .split(/\s+/)
    .map((word) => word.replace('_', ' '));

type Rig = ReturnType<typeof start>;
interface Extras extends Options {
  before?: (rig: Rig) => void;
  after?: (rig: Rig) => void;
}

const lines = { files: { F: 'one\rtwo,2\rthree\r' } };
const base = { files: { B: messageBase() } };
const POST = 'ready "b":for i=1 to 3:print #msg(i),"text "i:msg(i)=i*10:next';
const typing = (keys: string): Extras => ({ keys, before: (rig) => (rig.pipe.interrupts = true) });
const DATED = 'poke -16634,96:date$="02/29/24"';

/** For each word: a program that uses it, and what that prints. */
const CASES: Record<string, [Source, string | RegExp, Extras?]> = {
  ABS: ['a=-300:print abs(a),abs(7)', '300,7\n'],
  ADDINT: [
    'setint("a"):addint("b"):print "x":print "y":setint(""):print chr$(key(0))',
    'x\nb\n',
    typing('b'),
  ],
  AND: ['a=268:print a and 262', '260\n'],
  APPEND: [
    'open #1,"f":append #1:print mark(1):print #1,"4":close:copy "f"',
    '16\none\ntwo,2\nthree\n4\n',
    lines,
  ],
  ASC: ['print asc("Ab"),asc("")', '65,255\n'],
  BYTE: ['byte=ram+2:byte(1)=7:byte(2)=300:print byte,peek(771),byte(2)', '770,7,255\n'],
  CALL: ['poke ram,238:poke ram+1,64:poke ram+2,3:poke ram+3,96:call ram:call ram:print peek(ram2)', '2\n'],
  CHR$: ['print chr$(65),chr$(66,3),chr$(67,0),len(chr$(1,255))', 'A,BBB,,255\n'],
  CLEAR: [
    'a=1:a$="x":print #8,"e":print #10,"m":clear:clear #8:clear #10:print a,a$,edit(2),mark(10)',
    '0,,0,0\n',
  ],
  CLOCK: ['clock(0):clock(1)=3|*w|if clock(2)<2 goto w|print clock(2),clock(1)', '2,3\n'],
  CLOSE: [
    'open #1,"f":close #1:open #1,"f":close|input #1,a$',
    'MAIN line 2: error 15: bad channel\n',
    lines,
  ],
  COPY: ['open #1,"f":copy (2) #1:print "-":copy #1,#8:copy #8:copy "none"', 'one\ntwo,2\n-\nthree\n', lines],
  CREATE: ['create "n":create "f":open #1,"n":print mark(1),eof(1):copy (1) "f"', '1,1\none\n', lines],
  CRUNCH: [`${POST}:kill #msg(1):crunch:print msg(0),msg(1),msg(2):copy #msg(2)`, '2,20,30\ntext 3\n', base],
  DATE$: [`print date$:${DATED}:print date$`, /^(01\/01\/70|12\/31\/69)\n02\/29\/24\n$/],
  ECHO: ['echo="*":input a$:echo="":input b$:print a$', '**\nC\nAB\n', { keys: 'ab\rc\r' }],
  EDIT: [
    'edit(3)=60:edit(4)=1:edit(1):print edit(2),edit(3),edit(4),peek(edit(5))',
    'Hi\n.s\n3,60,64,72\n',
    { keys: 'Hi\r.s\r' },
  ],
  ELSE: ['if 0 then print "a" else print "b"|if 1 print "c":else print "d":print "e"', 'b\nc\n'],
  END: ['print 1:end:print 2', '1\n', { after: (rig) => expect(rig.pipe.status).toBe(0) }],
  EOF: ['open #1,"f"|*n|input #1,a$:print eof(1);:if not eof(1) goto n', '001', lines],
  EOR: ['a=268:print a eor 262', '10\n'],
  ERR: ['on error goto t:a=1/a|*t|print err', '11\n'],
  FILL: ['fill ram,3,9:print peek(ram+2),peek(ram+3)', '9,0\n'],
  FLAG: [
    'flag=ram:flag(9)=256:flag(300)=1:flag(8)=1:flag(8)=0:print flag,peek(ram+1),flag(9),flag(8),peek(ram+37)',
    '768,2,1,0,16\n',
  ],
  FMTDATE$: [
    `${DATED}:print fmtdate$:date$="01/06/25":print fmtdate$`,
    'Thu. Feb 29, 2024\nMon. Jan  6, 2025\n',
  ],
  FOR: ['for i=1 to 2:for j=254 to 257:print i*j;" ";:next:next', '254 255 256 257 508 510 512 514 '],
  FREE: ['a=free:a$=chr$(65,100):free:print a-free,len(a$)', '102,100\n'],
  GET: ['get a$:get b$:print a$,asc(b$)', 'X,1\n', { keys: 'x\x01' }],
  GOSUB: ['gosub s:print 3:end|*s|print 1:gosub t:return|*t|print 2:return', '1\n2\n3\n'],
  GOTO: ['goto print:print 1|*print|print 2', '2\n'],
  HOME: ['home', '\f'],
  IF: ['a=256:if a print 1:print 2|if a<0 print 3:print 4', '1\n2\n'],
  INFO: [
    'ready "b":info(3)=2:info(5)=1:print info(0),info(1),info(2),info(3),info(5),info(6)',
    '0,32,0,2,1,1024\n',
    base,
  ],
  INPUT: [
    'input "? " a$,b:open #1,"f":input #1,c$\\d$,e:print a$,b,c$,d$,e',
    '? X,-5\nX,-5,one,two,2\n',
    { ...lines, keys: 'x,-5\r' },
  ],
  INSTR: [
    'print instr("LL","hello"),instr("z","hello"),instr("","a"),instr("l","hello",4),instr("@","`")',
    '3,0,1,1,0\n',
  ],
  KEY: [
    'setint(2):print "ab":print "c":a=key(3):setint(""):print key(0),key(1),key(2),a',
    'ab\n0,0,1,1\n',
    typing('n'),
  ],
  KILL: ['kill "f":kill "none":open #1,"f":print mark(1)', '0\n', lines],
  LEFT$: ['print left$("abc",2),left$("abc",300),left$("abc",0)', 'ab,abc,\n'],
  LEN: ['print len("abc"+"d"),len(a$)', '4,0\n'],
  LINK: [{ main: 'a$="kept":link "a:two"', two: 'print a$' }, 'kept\n'],
  LOG: ['log "b:":copy "f"', 'in b\n', { drives: { B: 'DIR' }, files: { 'DIR/F': 'in b\r' } }],
  MARK: ['open #1,"f":mark(1)=4:input #1,a$:print a$,mark(1)', 'two,2,10\n', lines],
  MID$: ['a$="hello":print mid$(a$,2,3),mid$(a$,4),mid$(a$,9),mid$(a$,len(a$)-4,len("ab"))', 'ell,lo,,he\n'],
  MOD: ['a=-2:print 7 mod 4,7 mod a,1000 mod 300', '3,-1,100\n'],
  MODEM: [
    'modem(0):modem(1):print info(0),info(2):modem(2):print info(0)',
    '255,32\n0\n',
    { before: (rig) => rig.bench.serial.call() },
  ],
  MOVE: ['poke ram,5:poke ram+1,6:move ram,2 to ram2:print peek(ram2),peek(ram2+1)', '5,6\n'],
  MSG: [`${POST}:print msg(0),msg(2):input #msg(2),a$:print a$`, '3,20\ntext 2\n', base],
  NEXT: ['for i=1 to 2:for j=1 to 9:print i;j;:next i:print " ";i', '1121 3\n'],
  NIBBLE: [
    'nibble=ram:nibble(2)=1:nibble(3)=99:print nibble,peek(ram+1),nibble(2),nibble(3)',
    '768,31,1,15\n',
  ],
  NOT: ['a=256:print not a,not 0,not a=1', '0,1,1\n'],
  'ON ERROR': [
    'on error goto t:return|*t|print "trapped":return',
    'trapped\nMAIN line 3: error 14: RETURN without GOSUB\n',
  ],
  'ON NOCAR': [
    'modem(1):on nocar goto t:input a$:end|*t|print "gone"',
    'gone\n',
    {
      before: (rig) => {
        const call = rig.bench.serial.call();
        rig.runFor(0.3);
        call.hangUp();
        rig.runFor(0.1);
      },
    },
  ],
  OPEN: ['open #2,"none":print #2,"x":input #2,a$:print len(a$),eof(2)', '0,1\n'],
  OR: ['a=268:print a or 3', '271\n'],
  PDL: [
    'print pdl(0),pdl(3)',
    '200,17\n',
    { before: (rig) => rig.bench.paddles.positions.set([200, 0, 0, 17]) },
  ],
  PEEK: ['print peek(-1101),peek(64435)', '6,6\n'],
  POKE: ['poke 900,258', '', { after: (rig) => expect(rig.peek(900)).toEqual([2]) }],
  POP: ['gosub a:print 1:end|*a|gosub b:print 2|*b|pop:return', '1\n'],
  POSITION: [
    'open #1,"f":position #1,1000,70,50:print #1,"far":position #1,4,1:input #1,a$:print a$,size(1)',
    'two,2,273\n',
    { ...lines, after: (rig) => expect(rig.file('F').slice(70_049)).toBe('\0far\r') },
  ],
  PRINT: [
    'a=-32767-1:print "a";a"b",1\\"c";:print:print #5,"p"',
    'a-32768b,1\nc\n',
    { after: (rig) => expect(rig.taken('printer')).toBe('p\n') },
  ],
  PUBLIC: [
    {
      main: 'a$="sec":link "two",a$+"ond"',
      two: 'public first|public second|*first|print 1|*second|print 2',
    },
    '2\n',
  ],
  PUSH: ['push b:print 1:return|print 2|*b|print 3', '1\n3\n'],
  RAM: ['print ram', '768\n'],
  RAM2: ['print ram2', '832\n'],
  RANDOM: ['for i=1 to 99:flag(random(5))=1:next:print peek(ram),random(0)', '63,0\n'],
  READ: [
    'open #1,"f":fill ram,20,1:read #1,ram,18:print peek(ram),peek(ram+17),peek(ram+18)',
    '111,0,1\n',
    lines,
  ],
  READY: [
    `${POST}:ready "":ready "b":ready #msg(3):copy #7|ready "c"`,
    'text 3\nMAIN line 2: error 20: no such message base\n',
    base,
  ],
  RECALL: ['a=1:a$="x":store "v":a=2:a$="y":b$="z":recall "v":print a,a$,b$', '1,x,\n'],
  RESUME: ['on error goto t|a=1/0:print 1|print 2:end|*t|resume', '2\n'],
  RETURN: [{ main: 'gosub s:print "back":end|*s|link "two"', two: 'print "two":return' }, 'two\nback\n'],
  REWIND: [
    'ready "b":print #msg(1),"a"\\"b":ready #msg(1):input #7,a$:copy #7:rewind:copy #7',
    'b\nb\n',
    base,
  ],
  RIGHT$: ['print right$("abc",2),right$("abc",9),right$("abc",0)', 'bc,abc,\n'],
  RND$: ['for i=1 to 40:print rnd$;:next', /^(?!(.)\1+$)[A-Z]{40}$/],
  SET: [
    'set a$=ram,3:a$="xy":poke ram,65:print a$;"!":set a$="":a$="long":print a$,peek(ram)',
    'Ay !\nlong,65\n',
  ],
  SETINT: ['setint(1):print "ab":print "c":input "? " a$:print key(1)', 'ab\n? X\n1\n', typing(' x\r')],
  SIZE: ['open #1,"f":print size(1)', '3\n', { files: { F: 'x'.repeat(1023) } }],
  STEP: ['for i=2 to -4 step -3:print i;:next', '2-1-4'],
  STORE: [
    'set a$=ram,1:store "v":clear:recall "v":poke ram,66:print a$',
    'B\n',
    { after: (rig) => expect(rig.home.find('V')?.type).toBe('$2D') },
  ],
  STR$: ['print str$(-12)+str$(0)+str$(32767)', '-12032767\n'],
  TEXT: ['poke 34,4:text:print peek(34)', '\f0\n'],
  THEN: ['if 1 then a=5:print a', '5\n'],
  TIME$: [`print time$:${DATED}:print time$`, /^\d\d:\d\d:00\n00:00:00 ET\n$/],
  TO: ['for i=32766 to 32767:print i;:next', '3276632767'],
  TONE: [
    'tone(100,50):tone(9,20,3)',
    '',
    { after: (rig) => expect(rig.apple2.speaker.movedAt).toBeGreaterThan(200_000) },
  ],
  UPDATE: [`${POST}:update`, '', { ...base, after: (rig) => expect(rig.home.read('B')[4]).toBe(3) }],
  USE: ['use "b:xdos","rename f,g":copy (1) "g"', 'one\n', lines],
  VAL: ['print val("-123x"),val(" 1"),val(""),val("65537")', '-123,0,0,1\n'],
  WHEN$: [`${DATED}:when$=ram:when$="x":print when$,peek(ram),peek(ram+1)`, '02/29/24,93,48\n'],
  WIDTH: ['print width(0),width(1),width(2),width(3),width(4)', '4,32,40,64,80\n'],
  WRITE: [
    'open #1,"f":fill ram,2,200:write #1,ram,2:close',
    '',
    { ...lines, after: (rig) => expect(rig.file('F')).toMatch(/^\xc8\xc8e\r/) },
  ],
};

describe('each word, on the 6502', () => {
  it.for(Object.entries(CASES))('%s', ([word, [source, expected, { before, after, ...options } = {}]]) => {
    expect(JSON.stringify(source).toUpperCase()).toContain(word);
    const rig = start(source, options);
    before?.(rig);
    const output = rig.settle();
    if (typeof expected === 'string') expect(output).toBe(expected);
    else expect(output).toMatch(expected);
    after?.(rig);
  });

  it('has a case here', () => {
    expect(Object.keys(CASES).sort()).toEqual(WORDS);
    expect(WORDS).toEqual(expect.arrayContaining(LISTED));
  });
});
