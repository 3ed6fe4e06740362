import { bytesOf, start } from '../roms/acos/support.ts';

const TURNS = 1000;
const LINE = `${'x'.repeat(39)}\r`;

/** The //e's cycles for one turn of a loop around `body`, which the program brackets by setting RAM to 1 and 2. */
function cyclesPerTurn(setUp: string, body: string) {
  const source = `${setUp}:poke ram,1|for i=1 to ${TURNS}|${body}|next|poke ram,2`;
  const rig = start(source, { dialect: 'gbbs', files: { F: bytesOf(LINE.repeat(TURNS)) } });
  const { clock } = rig.apple2;
  const [begun, ended] = [1, 2].map((mark) => {
    rig.operator.until(() => rig.peek(768)[0] === mark, 'the loop', 1);
    return clock.now;
  });
  return (ended - begun) / TURNS;
}

export const acosBenchmarks = [
  ['integer loop', 'a=0', 'a=a+i:b=a-i:if b>a then c=c+1'],
  [
    'string work',
    'a$="The quick brown fox"',
    'b$=left$(a$,9)+mid$(a$,10,6)+"!":if instr("brown",b$) then c=c+len(b$)',
  ],
  ['reading a line of 40 bytes', 'open #1,"f"', 'input #1,a$'],
].map(([name, setUp, body]) => ({
  name: `ACOS: ${name}`,
  unit: 'cycles a turn',
  measure: () => cyclesPerTurn(setUp, body),
}));
