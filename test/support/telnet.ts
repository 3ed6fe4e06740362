/** A telnet client for tests. */
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import type { Bench } from '../../core/bench.ts';
import { TelnetServer } from '../../main/telnet/server.ts';

/** DO ECHO, DO and WILL for no go-ahead, DO and WILL for binary. */
const AGREEMENT = [253, 1, 253, 3, 251, 3, 253, 0, 251, 0].flatMap((byte, at) =>
  at % 2 ? [byte] : [255, byte],
);

/** Calls a port on loopback. `heard` has a character for each byte of data. It hangs up when the test ends. */
export async function dial(port: number, { binary = true } = {}) {
  const socket = connect(port, '127.0.0.1').setNoDelay();
  let raw = '';
  socket.on('data', (bytes) => (raw += bytes.toString('latin1'))).on('error', () => undefined);
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  if (binary) socket.write(Uint8Array.from(AGREEMENT));
  return {
    socket,
    heard: () => raw.replace(/\xff(?:(\xff)|[\xfb-\xfe][^])/g, '$1'),
    send: (text: string) => void socket.write(text.replaceAll('\xff', '\xff\xff'), 'latin1'),
  };
}

/** Puts a bench on a free port. `until` runs it, as fast as it goes, while serving the sockets. */
export async function onTelnet(bench: Bench) {
  bench.serial.plugInto('modem');
  const server = await TelnetServer.listen(bench.serial.modem, { host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  async function until(done: () => unknown, seconds = 60) {
    for (let ticks = 0; !done(); ticks += 20) {
      if (ticks > seconds * 1000) throw new Error(`timed out waiting for ${done}`);
      bench.run(20);
      server.pump();
      await setTimeout(0);
    }
  }
  return { server, until, port: server.address.port };
}
