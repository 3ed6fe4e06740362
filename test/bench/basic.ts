import { EMPTY_LOOP } from '../roms/basic/statements.ts';
import { BasicRig } from '../roms/basic/support.ts';

const loop = () => new BasicRig().cycles(EMPTY_LOOP) / 1000;

const collection = (count: number) => () =>
  new BasicRig().cycles('F=FRE(0)', `DIM A$(${count}):FOR I=1 TO ${count}:A$(I)=STR$(I)+"...":NEXT`) / 1000;

export const basicBenchmarks = [
  { name: 'BASIC: a turn of an empty FOR loop', unit: 'cycles', measure: loop },
  { name: 'BASIC: collecting 500 strings', unit: 'thousand cycles', measure: collection(500) },
  { name: 'BASIC: collecting 2,000 strings', unit: 'thousand cycles', measure: collection(2000) },
];
