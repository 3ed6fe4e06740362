import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Modem } from '../../../core/apple2/cards/serial/modem.ts';
import { STALL_MS } from '../../../main/telnet/connection.ts';
import { TelnetServer } from '../../../main/telnet/server.ts';
import { bootableDisk, Rig } from '../../support/bench.ts';
import { SERIAL_ECHO } from '../../support/serial-echo.ts';
import { dial, onTelnet } from '../../support/telnet.ts';

async function echoing() {
  const rig = new Rig();
  rig.boot(bootableDisk(SERIAL_ECHO));
  rig.operator.until(() => rig.bench.serial.open, 'DTR');
  return { modem: rig.bench.serial.modem, ...(await onTelnet(rig.bench)) };
}

/** A server whose guest is the test itself. */
async function withoutGuest() {
  const modem = new Modem();
  const dialled = vi.spyOn(modem, 'dial');
  const server = await TelnetServer.listen(modem, { host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  const client = await dial(server.address.port);
  await vi.waitUntil(() => modem.dcd);
  return { modem, server, client, call: dialled.mock.results[0].value };
}

test('every byte goes both ways, and a second caller hears that the line is busy', async () => {
  const { port, until, server } = await echoing();
  const every = `${String.fromCharCode(...Array(256).keys())}\r\n\r\0\xff\xff`;
  const first = await dial(port);
  first.send(every);
  await until(() => first.heard().length >= every.length);
  expect(first.heard()).toBe(every);
  const second = await dial(port);
  await until(() => second.socket.closed);
  expect(second.heard()).toMatch(/^The line is busy/);
  expect(server.caller).toBe(`127.0.0.1:${first.socket.localPort}`);
});

test('the guest hangs up after its last words, and the next caller gets through', async () => {
  const { port, until } = await echoing();
  for (const name of ['first', 'second']) {
    const client = await dial(port);
    client.send(`${name}\x04\x04`);
    await until(() => client.socket.closed);
    expect(client.heard()).toBe(`${name}\x04\x04`);
  }
});

test("a caller's last bytes are read before carrier falls", async () => {
  const { modem, client, call } = await withoutGuest();
  client.socket.end('bye');
  await vi.waitUntil(() => call.ended);
  const tick = () => (modem.tick({ dtr: true, unread: false }), modem.dcd);
  expect([tick(), modem.take(), modem.take(), tick(), modem.take(), tick()]).toEqual([
    true,
    98,
    121,
    true,
    101,
    false,
  ]);
});

test('a flood is left in the socket, and in the end loses the line', async () => {
  const { server, client, call } = await withoutGuest();
  client.socket.write(Buffer.alloc(16 << 20, 'x'));
  await vi.waitUntil(() => call.inputPending > 0);
  for (let turn = 0; turn < 20; turn++) await setTimeout(5, server.pump());
  expect(call.inputPending).toBeLessThan(80_000);
  server.pump(performance.now() + STALL_MS + 1);
  expect([call.ended, server.caller]).toEqual([true, undefined]);
});

test('a caller that stops reading drops CTS, and loses nothing when it goes on', async () => {
  const { modem, server, client } = await withoutGuest();
  client.socket.pause();
  let sent = 0;
  do {
    for (; modem.cts; sent++) modem.put(65);
    server.pump();
  } while (modem.cts && sent < 64 << 20);
  expect(modem.cts).toBe(false);
  client.socket.resume();
  await vi.waitUntil(() => (server.pump(), client.socket.bytesRead >= sent + 15), 20_000);
  expect(client.heard().length).toBe(sent);
});

test("a web page's request never reaches the guest", async () => {
  const { port, until, modem } = await echoing();
  const taken = vi.spyOn(modem, 'take');
  const browser = await dial(port, { binary: false });
  browser.send('POST / HTTP/1.1\r\n\r\nrm x\r\n');
  await until(() => browser.socket.closed && !modem.dcd);
  expect(taken).not.toHaveBeenCalled();
});

test('a port that is taken is named', async () => {
  const { server, modem } = await withoutGuest();
  await expect(TelnetServer.listen(modem, server.address)).rejects.toThrow(
    `cannot listen for telnet on 127.0.0.1:${server.address.port}: another program has that port`,
  );
});
