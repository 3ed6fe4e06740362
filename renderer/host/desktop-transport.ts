import type { DesktopBridge } from '../../core/protocol.ts';
import type { Transport } from './transport.ts';

export function desktopTransport(bridge: DesktopBridge<File>): Transport {
  return {
    connect(listener) {
      bridge.onEvent((event) => listener.onEvent(event));
      listener.onLink('open');
    },
    send: (command) => bridge.send(command),
    chooseSavePath: (suggestedName) => bridge.chooseSavePath(suggestedName),
    async pathOf(file) {
      const path = bridge.pathOf(file);
      if (!path) throw new Error(`${file.name} is not a file on disk. Save it first, then open it.`);
      return path;
    },
  };
}
