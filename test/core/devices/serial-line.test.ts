import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SerialLine } from '../../../core/devices/serial-line.ts';

test('bytes pass in order however sending, taking and restoring are mixed', () => {
  const turns = fc.array(fc.tuple(fc.nat(1500), fc.nat(1500), fc.boolean()));
  fc.assert(
    fc.property(turns, (steps) => {
      let line = new SerialLine();
      let sent = 0;
      const echo = (count: number) => {
        while (count-- > 0 && line.input.length > 0) line.output.push(line.input.shift()!);
      };
      for (const [toSend, toEcho, move] of steps) {
        line.send(Uint8Array.from({ length: toSend }, () => sent++ % 251));
        echo(toEcho);
        if (!move) continue;
        const state = line.save();
        line = new SerialLine();
        line.restore(state);
      }
      echo(Infinity);
      const output = line.takeOutput();
      expect([output.length, output.every((byte, i) => byte === i % 251)]).toEqual([sent, true]);
      expect(line.takeOutput()).toHaveLength(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});
