import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { A2osxDesk } from '../../../main/host/a2osx.ts';

const FILE = Buffer.alloc(4096, 'A2osX');
const sha256 = createHash('sha256').update(FILE).digest('hex');
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

async function served(answer: (response: ServerResponse) => void, silenceMs?: number) {
  const responses: ServerResponse[] = [];
  const server = createServer((_, response) => (responses.push(response), answer(response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/disk.po`;
  const used: Buffer[] = [];
  const desk = new A2osxDesk(
    (image) => used.push(Buffer.from(image)),
    { address, sha256, bytes: FILE.length },
    silenceMs,
  );
  return { server, responses, desk, used };
}

const firstPart = (response: ServerResponse) => response.write(FILE.subarray(0, 1000));

test('it asks once however often it is clicked, shows progress and hands the file over', async () => {
  const { desk, responses, used } = await served(firstPart);
  expect(desk.status).toBeUndefined();
  const getting = Promise.all([desk.get(), desk.get()]);
  await eventually(() => expect(desk.status).toEqual({ done: 1000, total: 4096 }));
  responses[0].end(FILE.subarray(1000));
  await getting;
  expect([used, responses.length, desk.status]).toEqual([[FILE], 1, undefined]);
});

test.each<[string, (response: ServerResponse) => void]>([
  ['wrong checksum', (response) => response.end(Buffer.alloc(4096))],
  ['too large', (response) => response.write(Buffer.alloc(4097))],
  ['error 404', (response) => response.writeHead(404).end()],
  ['was lost', (response) => response.write(FILE.subarray(0, 9), () => response.socket?.end())],
])('a failure is named, and nothing is used: %s', async (cause, answer) => {
  const { desk, used } = await served(answer);
  await desk.get();
  expect([desk.status?.failure, used]).toEqual([expect.stringContaining(cause), []]);
});

test('a server that is silent, or refuses, cannot be reached', async () => {
  const silent = await served(() => undefined, 20);
  const refusing = await served(firstPart);
  await once(refusing.server.close(), 'close');
  for (const { desk } of [silent, refusing]) {
    await desk.get();
    expect(desk.status?.failure).toMatch(/^127\.0\.0\.1:\d+ could not be reached$/);
  }
});

test('cancelling is no failure, and the next try starts afresh', async () => {
  const { desk, responses, used } = await served((response) =>
    responses.length > 1 ? response.end(FILE) : firstPart(response),
  );
  const first = desk.get();
  await eventually(() => expect(desk.status?.done).toBe(1000));
  desk.cancel();
  await Promise.all([first, desk.get()]);
  expect([desk.status, used]).toEqual([undefined, [FILE]]);
});
