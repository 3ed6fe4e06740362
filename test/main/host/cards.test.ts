import { expect, test } from 'vitest';
import { withCard } from '../../../core/view/hardware.ts';
import { bootableDisk } from '../../support/bench.ts';
import { playing } from '../../support/hardware.ts';
import { ear } from '../../support/sound.ts';
import { dataSpace, eventually, startHost } from './hosted.ts';

test("the page's cards are kept for the next run, and the command line's are not", async () => {
  dataSpace();
  const hardwareOf = async ({ last }: Awaited<ReturnType<typeof startHost>>) => {
    await eventually(() => expect(last('status')).toBeDefined());
    return last('status')!.status.cards.hardware;
  };
  const first = await startHost();
  const chosen = withCard(await hardwareOf(first), 4, 'mouse');
  first.send({ type: 'fit', hardware: chosen });
  await first.host.stop();
  const second = await startHost({ images: [], ramworks: 512 });
  expect(await hardwareOf(second)).toEqual({ ...chosen, auxKilobytes: 512 });
  await second.host.stop();
  expect(await hardwareOf(await startHost())).toEqual(chosen);
});

test('a note on the second chip reaches the page in the right ear', async () => {
  const space = dataSpace({ 'note.po': bootableDisk(playing({ 0: 64, 7: 0x3e, 8: 15 }, 0xc480)) });
  const { last } = await startHost({ images: [space.path('note.po')] });
  await eventually(() => {
    const samples = new Float32Array(last('sound')!.samples.slice().buffer);
    const [left, right] = [0, 1].map((side) => Math.max(...ear(samples, side)));
    expect([left < 0.001, right > 0.05]).toEqual([true, true]);
  });
});
