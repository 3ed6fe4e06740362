/** States that come as files. */
import { LARGEST_SENT_STATE, STATE_EXTENSION, STATE_SIGNATURE } from '../../core/view/states.ts';
import type { BenchClient } from '../host/client.svelte.ts';

/** By its name too, so that a damaged one is refused as a state and not as a disk. */
export async function isState(file: File): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(STATE_EXTENSION)) return true;
  const start = file.slice(0, STATE_SIGNATURE.length).text();
  return (await start.catch(() => '')) === STATE_SIGNATURE;
}

/** A failure becomes a notice. */
export async function importState(bench: BenchClient, file: File, load = false): Promise<void> {
  try {
    if (file.size > LARGEST_SENT_STATE)
      throw new Error('it is too large. Copy it to the states folder instead.');
    const bytes = new Uint8Array(await file.arrayBuffer());
    bench.send({ type: 'import-state', name: file.name, bytes, load });
  } catch (error) {
    bench.notices.add('error', `${file.name} was not imported: ${(error as Error).message}`);
  }
}

export async function offerToLoad(bench: BenchClient, file: File): Promise<void> {
  const answer = await bench.questions.ask({
    title: `Load ${file.name}?`,
    text: 'It is added to your saved states. Loading it takes the place of what both machines are doing now.',
    choices: ['Only add it', 'Load'],
  });
  if (answer) await importState(bench, file, answer.choice === 'Load');
}
