import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { bootableDisk } from '../../support/bench.ts';
import { ECHO_LINES } from '../../support/programs.ts';
import { button, eventually, shows, spec } from '../desk.ts';

const requests: ServerResponse[] = [];
const server = createServer((_, response) => requests.push(response));
beforeAll(async () => void (await once(server.listen(0, '127.0.0.1'), 'listening')));
afterAll(() => server.close().closeAllConnections());

/** No images, and "Get A2osX" turned towards this file's server. */
function firstLaunch() {
  vi.stubEnv('WINDFALL_A2OSX_URL', `http://127.0.0.1:${(server.address() as AddressInfo).port}/disk.po`);
  vi.stubEnv('WINDFALL_A2OSX_SHA256', createHash('sha256').update(bootableDisk(ECHO_LINES)).digest('hex'));
  onTestFinished(() => void vi.unstubAllEnvs());
  return {};
}

spec('the welcome leads to the shell, the game and A2osX', firstLaunch, async (desk) => {
  const { page, screen } = desk;
  const accept = async (invitation: RegExp) => {
    await page.keyboard.press('F1');
    await desk.click(invitation);
  };
  await shows(page.getByRole('group', { name: 'Welcome' }), 'GPL-2');
  await shows(screen, '/HOME/$');
  await desk.pick(button(page, 'Menu'), 'View', 'Dark theme');
  await desk.click(/^Try the shell/);
  await shows(screen, 'forth');
  await accept(/^Play the LCD game/);
  await shows(page.getByRole('group', { name: 'Serial terminal' }), 'include /pong.f');
  await page.getByRole('img', { name: 'LCD' }).hover({ position: { x: 0, y: 50 } });
  await shows(page.getByRole('region', { name: 'Paddles' }), /P0 [01]\s*P1 127/);

  expect(requests).toEqual([]);
  await accept(/^Get A2osX/);
  (await eventually(() => requests.shift() ?? expect.unreachable())).destroy();
  await shows(page.getByRole('alert'), /could not be reached[^]*by hand/);
  await desk.click('Try again');
  const response = await eventually(() => requests.shift() ?? expect.unreachable());
  const disk = bootableDisk(ECHO_LINES);
  response.write(disk.subarray(0, 2048));
  await page.getByText('2K of 800K').waitFor();
  response.end(disk.subarray(2048));
  await shows(screen, 'READY');
  expect(desk.space.read('data/library/A2osX.po').equals(disk)).toBe(true);

  await page.reload();
  await shows(screen, 'READY');
  await page.locator('html[data-theme=dark]').waitFor();
});
