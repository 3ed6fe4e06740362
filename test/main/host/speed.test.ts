/** The whole session on a fake clock, with pages that show its frames at different rates. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { Bench, TICKS_PER_SECOND } from '../../../core/bench.ts';
import { Session } from '../../../main/host/session.ts';
import { Settings } from '../../../main/host/settings/settings.ts';
import { bootableDisk } from '../../support/bench.ts';
import { echoFlashImage } from '../../support/chad.ts';
import { dataSpace } from './hosted.ts';

/** A calm bench is up to one rest of 16 ms behind the clock, which must be small beside this. */
const SECONDS = 5;
const EVER_CHANGING = `
again:  inc $400
        bra again`;

test('speed is right to 0.5% at any refresh rate, when minimised, and after twenty pauses and resets', () => {
  const files = { 'busy.po': bootableDisk(EVER_CHANGING), 'quiet.bin': echoFlashImage() };
  const space = dataSpace(files);
  vi.useFakeTimers();
  const run = vi.spyOn(Bench.prototype, 'run');
  let frames = 0;
  const session = new Session(
    { images: Object.keys(files).map(space.path) },
    (event) => (frames += event.type === 'frame' ? 1 : 0),
    { ...new Settings(() => undefined).bench, fastDisk: false },
  );
  onTestFinished(() => {
    session.close();
    vi.useRealTimers();
    run.mockRestore();
  });

  function expectRealSpeed(hertz: number) {
    run.mockClear();
    frames = 0;
    for (let frame = 0; frame < hertz * SECONDS; frame++)
      setTimeout(() => session.receive({ type: 'frame-shown' }), (frame * 1000) / hertz);
    vi.advanceTimersByTime(SECONDS * 1000);
    const ticks = run.mock.calls.reduce((sum, [count]) => sum + count, 0);
    expect(Math.abs(ticks / (SECONDS * TICKS_PER_SECOND) - 1)).toBeLessThan(0.005);
    expect(frames).toBeLessThanOrEqual(hertz * SECONDS + 1);
  }

  for (const hertz of [30, 60, 144, 0]) expectRealSpeed(hertz);
  for (let round = 0; round < 20; round++) {
    session.receive({ type: 'pause', paused: true });
    vi.advanceTimersByTime(333);
    session.receive({ type: 'pause', paused: false });
    session.receive({ type: 'reset', machine: 'apple2' });
    vi.advanceTimersByTime(27);
  }
  expectRealSpeed(60);
});
