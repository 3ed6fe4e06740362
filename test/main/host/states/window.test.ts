/** States that pass between the window and `windfall run`. */
import { copyFileSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataSpace, eventually, startHost } from '../hosted.ts';

const HOME = 'data/home-1.hdv';

test("run's /HOME is in its state, and takes the place of the user's only until the //e restarts", async () => {
  const { windfall, path, read } = dataSpace();
  windfall('run', '--wait', '/HOME', '--type', 'mkdir scratch\\n', '--for', '.5', '--save', 's');
  const listing = windfall('run', '--load', 's', '--type', 'clear\\nls\\n', '--for', '1', '--text');
  expect(listing).toMatchObject({ stdout: expect.stringMatching(/^scratch/im), stderr: '' });

  mkdirSync(path('data/states'), { recursive: true });
  copyFileSync(path('s'), path('data/states/s.wfstate'));
  const { host, send, last, shows, notices } = await startHost();
  const home = read(HOME);
  const bays = () => last('status')?.status.bays;
  send({ type: 'load-state', name: '../../s' }, { type: 'load-state', name: 's' });
  await shows('mkdir scratch');
  expect(notices()).toEqual([
    'there is no saved state called ../../s',
    expect.stringContaining('a home volume of its own'),
  ]);
  await eventually(() =>
    expect(bays()).toMatchObject({ home: { trouble: expect.any(String) }, flash: { builtIn: true } }),
  );
  send({ type: 'power', machine: 'apple2', on: true });
  await eventually(() => expect(bays()?.home?.trouble).toBeUndefined());
  send({ type: 'save-state', name: 'window' });
  await host.stop();

  const steps = ['--type', 'mkdir more\\nclear\\nls\\n', '--for', '2', '--text'];
  const fromWindow = windfall('run', '--load', 'data/states/window.wfstate', ...steps);
  expect(fromWindow).toMatchObject({ stdout: expect.stringMatching(/^more/im), stderr: '' });
  expect(read(HOME).equals(home)).toBe(true);
});
