import { expect, test } from 'vitest';
import { Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';
import { dial, onTelnet } from '../support/telnet.ts';

test.for(['ssc.drv', 'ssc.i.drv'])(
  "A2osX's %s and getty give each caller a login",
  async (driver, context) => {
    const rig = new Rig();
    rig.boot(needOutside(context, 'A2osX/_Media/STABLE.800.po'));
    const { port, until } = await onTelnet(rig.bench);
    rig.waitFor('root/$').type(`insdrv ${driver}\n`).waitFor('Device : com2');
    rig.type('/FULL800/sbin/getty /dev/com2 /FULL800/sbin/login &\n').runFor(3);
    for (const factor of [7, 9]) {
      const client = await dial(port);
      await until(() => client.heard().endsWith('$ '));
      expect(client.heard()).toMatch(/^\r\nA2osX-GeTTY .* on \/dev\/com2[^]*A2osX-Login/);
      client.send(`set A = 6 * ${factor}\r\necho $A\r\n`);
      await until(() => client.heard().includes(`\n${6 * factor}\r\n`));
      client.socket.end();
      await until(() => !rig.bench.serial.modem.dcd);
    }
  },
);
