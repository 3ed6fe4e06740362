/** What each of the welcome's invitations does. */
import type { BenchClient } from '../host/client.svelte.ts';
import { hasDisk } from '../media/bays.ts';

/** Control-U clears chad's line, or ends the example that is running. */
const START_GAME = '\x15include /pong.f\r';

/** Returns whether the game could be asked for. */
export function playGame(bench: BenchClient): boolean {
  const { status, notices } = bench;
  if (!status?.machines.chad.on || !status.chad.ourForth || !status.bays.sd) {
    notices.add(
      'error',
      "The game needs chad switched on with its own Forth, and Windfall's card in the SD socket.",
    );
    return false;
  }
  bench.send({ type: 'pause', paused: false });
  bench.send({ type: 'serial', bytes: new TextEncoder().encode(START_GAME) });
  notices.add('info', 'Point at the LCD, or turn paddle 0, to move your bat. Button 0 leaves the game.');
  return true;
}

async function mayRestart(bench: BenchClient): Promise<boolean> {
  const answer = await bench.questions.ask({
    title: 'Restart the //e?',
    text: 'Whatever its program has not saved will be lost.',
    choices: ['Restart'],
  });
  return answer !== undefined;
}

const runsDisk = ({ status }: BenchClient): boolean => status !== undefined && hasDisk(status);

export async function tryShell(bench: BenchClient): Promise<void> {
  if (runsDisk(bench) && !(await mayRestart(bench))) return;
  if (runsDisk(bench) || !bench.status?.machines.apple2.on) bench.send({ type: 'boot', bay: 'home' });
  bench.send({ type: 'pause', paused: false });
  bench.send({ type: 'type', text: 'help\n' });
}

export async function getA2osx(bench: BenchClient): Promise<void> {
  if (!runsDisk(bench) || (await mayRestart(bench))) bench.send({ type: 'get-a2osx' });
}
