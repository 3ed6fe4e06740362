/** What can be done to the image in a bay that may first need a word with the user. */
import type { BayId, MountedImage } from '../../core/protocol.ts';
import type { BenchClient } from '../host/client.svelte.ts';
import { chooseFiles } from '../input/files.ts';

const DISCARD = 'Discard and eject';

export async function chooseImage(bench: BenchClient, bay: BayId): Promise<void> {
  await bench.open(await chooseFiles(false), bay);
}

/** WOZ is proposed only when the image's own format cannot hold what the guest wrote. */
export function saveLabel({ name, copyName }: MountedImage): string {
  return /\.woz$/i.test(copyName) && !/\.woz$/i.test(name) ? 'Save as WOZ…' : 'Save as…';
}

async function chooseLibraryName(bench: BenchClient, suggestedName: string): Promise<string | undefined> {
  const answer = await bench.questions.ask({
    title: 'Save in your library',
    text: 'Windfall carries on with the new file, which you can then download.',
    field: { label: 'Name', value: suggestedName, pattern: '[^\\/\\\\]+', hint: 'A name without / or \\' },
    choices: ['Save'],
  });
  return answer?.value || undefined;
}

export async function saveAs(bench: BenchClient, bay: BayId, suggestedName: string): Promise<void> {
  const path = await (bench.transport.chooseSavePath?.(suggestedName) ??
    chooseLibraryName(bench, suggestedName));
  if (path) bench.send({ type: 'save-as', bay, path });
}

export async function eject(bench: BenchClient, bay: BayId, image: MountedImage): Promise<void> {
  if (!image.unsaved) return bench.send({ type: 'eject', bay });
  const answer = await bench.questions.ask({
    title: 'Eject without saving?',
    text: `${image.name} has changes that are only in memory.`,
    choices: [DISCARD, saveLabel(image)],
    danger: DISCARD,
  });
  if (answer?.choice === DISCARD) bench.send({ type: 'eject', bay, discard: true });
  else if (answer) await saveAs(bench, bay, image.copyName);
}
