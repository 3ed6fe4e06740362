/** The bench as a window runs it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocket } from 'ws';
import { Sound } from '../../core/apple2/sound.ts';
import { Bench, TICKS_PER_SECOND } from '../../core/bench.ts';
import type { HostEvent } from '../../core/protocol.ts';
import { toUtf8 } from '../../core/utf8.ts';
import { Host } from '../../main/host/host.ts';
import { dataFolder } from '../../main/host/library.ts';
import { Pictures } from '../../main/host/pictures.ts';
import { DIST, loadRoms } from '../../main/host/roms.ts';
import { Shelf } from '../../main/host/shelf.ts';
import { History, STEP_TICKS } from '../../main/host/states/history.ts';
import { bootableDisk } from '../support/bench.ts';
import { median, type Benchmark } from './measure.ts';
import { CHANGING_HIRES } from './programs.ts';

const MEGABYTE = 1 << 20;
/** Long enough for the rewind's history to be full. */
const IDLE_SECONDS = 70;
/** What Linux counts CPU time in. */
const CLOCK_TICKS_PER_SECOND = 100;
const KEY_PRESSES = 200;

/** `windfall web` with a page that shows every frame at once: its share of a core once started, and its peak memory. */
async function idle() {
  if (!existsSync('/proc/self/stat')) return undefined;
  const server = spawn(process.execPath, [join(DIST, 'main/windfall.js'), 'web', '--no-open']);
  const address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
  const page = new WebSocket(`ws://${address.host}/socket${address.search}`);
  page.on('open', () => page.send(encode({ type: 'hello' })));
  page.on('message', (data: Buffer) => {
    if ((decode(data) as HostEvent).type === 'frame') page.send(encode({ type: 'frame-shown' }));
  });
  const about = (name: string) => readFileSync(`/proc/${server.pid}/${name}`, 'utf8');
  const cpuSeconds = () => {
    const [user, system] = about('stat').split(') ')[1].split(' ').slice(11).map(Number);
    return (user + system) / CLOCK_TICKS_PER_SECOND;
  };
  await sleep(10_000);
  const before = cpuSeconds();
  await sleep((IDLE_SECONDS - 10) * 1000);
  const share = (cpuSeconds() - before) / (IDLE_SECONDS - 10);
  const peakKilobytes = Number(/VmHWM:\s*(\d+)/.exec(about('status'))![1]);
  page.close();
  server.kill();
  await once(server, 'exit');
  return [100 * share, peakKilobytes / 1024];
}

/** From the host being given a key at the shell's prompt until it gives out a picture in which a cell of text differs. */
async function keyToFrame() {
  const host = await Host.start({ images: [] });
  let text = '';
  let changed = () => {};
  host.listen((event) => {
    if (event.type !== 'frame') return;
    host.send({ type: 'frame-shown' });
    const before = text;
    text = event.screen?.text.join('\n') ?? text;
    if (countOf('z', text) !== countOf('z', before)) changed();
  });
  host.send({ type: 'hello' });
  await sleep(3000);
  const delays: number[] = [];
  for (let press = 0; press < KEY_PRESSES; press++) {
    // A letter and Delete by turns, at every phase of the beam.
    const code = press % 2 === 0 ? 'z'.charCodeAt(0) : 0x7f;
    const start = performance.now();
    host.send({ type: 'key', code, down: true });
    await new Promise<void>((resolve) => (changed = resolve));
    delays.push(performance.now() - start);
    host.send({ type: 'key', code, down: false });
    await sleep(40 + (press % 17));
  }
  await host.stop();
  return [median(delays), Math.max(...delays)];
}

const countOf = (letter: string, text: string) => text.split(letter).length - 1;

/** The heap and its buffers, then the whole process, after six minutes and after sixty. */
function longPlay() {
  const bench = new Bench(loadRoms());
  const shelf = new Shelf(bench, { notify: () => {} });
  const disk = join(dataFolder(), 'play.po');
  writeFileSync(disk, bootableDisk(CHANGING_HIRES.replace('inc $07', 'inc $07\nbit SPEAKER')));
  shelf.media.mountAll([disk]);
  shelf.start();
  bench.chad.send(toUtf8('include /pong.f\r'));
  const [history, pictures] = [new History(bench, shelf.media), new Pictures(bench)];
  const sound = new Sound(bench.apple2, 1);
  const [six, sixty] = [6, 60].map((minutes) => {
    while (bench.ticks < minutes * 60 * TICKS_PER_SECOND) {
      bench.paddles.positions[0] = (bench.ticks >> 3) & 0xff;
      bench.run(STEP_TICKS);
      history.record();
      pictures.shown();
      pictures.take();
      sound.take();
    }
    // The second collection finds the buffers that the first let go.
    for (let times = 0; times < 2; times++) globalThis.gc!();
    const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
    return { live: (heapUsed + arrayBuffers) / MEGABYTE, resident: rss / MEGABYTE };
  });
  return [six.live, sixty.live, six.resident, sixty.resident];
}

export const hostBenchmarks: Benchmark[] = [
  { name: 'Host: both machines idle', unit: '(% of a core, peak MB)', measure: idle },
  { name: 'Host: key press to changed frame', unit: 'ms (median, worst)', measure: keyToFrame },
  {
    name: 'Host: memory after 6 and 60 minutes of play',
    unit: 'MB (live twice, resident twice)',
    long: true,
    measure: longPlay,
  },
];
