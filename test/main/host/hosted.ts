/** A host with the built bench in its thread, and a page that only takes notes. */
import { expect, onTestFinished, vi } from 'vitest';
import type { Command, HostEvent } from '../../../core/protocol.ts';
import { Host } from '../../../main/host/host.ts';
import type { SessionOptions } from '../../../main/host/session.ts';
import { workspace } from '../../support/command.ts';

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** A workspace whose `data` is this process's data folder. */
export function dataSpace(files: Parameters<typeof workspace>[0] = {}) {
  const space = workspace(files);
  vi.stubEnv('WINDFALL_DATA_DIR', space.path('data'));
  onTestFinished(() => void vi.unstubAllEnvs());
  return space;
}

export async function startHost(options: SessionOptions = { images: [] }) {
  const host = await Host.start(options);
  onTestFinished(async () => void (await host.stop()));
  const events: HostEvent[] = [];
  const send = (...commands: Command[]) => commands.forEach((command) => host.send(command));
  host.listen((event) => {
    events.push(event);
    if (event.type === 'frame') send({ type: 'frame-shown' });
  });
  send({ type: 'hello' });
  const all = <Type extends HostEvent['type']>(type: Type) =>
    events.filter((event): event is HostEvent & { type: Type } => event.type === type);
  const screen = () =>
    all('frame')
      .findLast((frame) => frame.screen)
      ?.screen?.text.join('\n');
  return {
    host,
    events,
    send,
    screen,
    last: <Type extends HostEvent['type']>(type: Type) => all(type).at(-1),
    notices: () => all('notice').map(({ text }) => text),
    shows: (text: string) => eventually(() => expect(screen()).toContain(text)),
  };
}
