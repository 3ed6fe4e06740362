import { expect, onTestFinished, test, vi } from 'vitest';
import type { HostEvent } from '../../../core/protocol.ts';
import { SerialDesk } from '../../../main/telnet/serial-desk.ts';
import { Rig } from '../../support/bench.ts';
import { dial } from '../../support/telnet.ts';

function newDesk() {
  const events: HostEvent[] = [];
  const desk = new SerialDesk(new Rig().bench.serial, (event) => events.push(event));
  onTestFinished(() => desk.close());
  return { desk, events };
}

async function onFreePort() {
  const { desk } = newDesk();
  desk.obey({ type: 'plug', plug: 'telnet', port: 0 });
  await vi.waitUntil(() => desk.status.plug === 'telnet');
  return desk;
}

test('the status names the port and the caller, and another plug closes both', async () => {
  const desk = await onFreePort();
  const { port, address } = desk.status;
  expect(address).toBe(`127.0.0.1:${port}`);
  const { socket } = await dial(port);
  await vi.waitUntil(() => desk.status.caller === `127.0.0.1:${socket.localPort}`);
  desk.obey({ type: 'plug', plug: 'cable' });
  await vi.waitUntil(() => socket.closed);
  expect(desk.status).toEqual({ plug: 'cable', open: false, port });
});

test('a port that is taken gives a notice, and the old plug stays in', async () => {
  const { port } = (await onFreePort()).status;
  const { desk, events } = newDesk();
  desk.start({ cable: true });
  desk.obey({ type: 'plug', plug: 'telnet', port });
  await vi.waitUntil(() => events.length > 0);
  expect(events).toEqual([
    { type: 'notice', level: 'error', text: expect.stringContaining('has that port') },
  ]);
  expect(desk.status.plug).toBe('cable');
});
