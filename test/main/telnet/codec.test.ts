import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAddress } from '../../../main/telnet/address.ts';
import { LONGEST_SUBNEGOTIATION, MOST_ANSWERS, TelnetCodec } from '../../../main/telnet/codec.ts';

const [SE, NOP, IP, SB, WILL, WONT, DO, DONT, IAC] = [240, 241, 244, 250, 251, 252, 253, 254, 255];
const [BINARY, ECHO, SGA, WINDOW_SIZE] = [0, 1, 3, 31];
const SEEDED = { seed: 854, numRuns: 300 };

const byte = fc.oneof(fc.constantFrom(0, 1, 3, 10, 13, IAC, IAC, SB, SE, WILL, WONT, DO, DONT), fc.nat(255));
const stream = fc.array(byte, { maxLength: 80, size: 'max' });

function after(...heard: number[]) {
  const codec = new TelnetCodec();
  codec.decode(heard);
  return codec;
}
const binary = () => after(IAC, DO, BINARY, IAC, WILL, BINARY);
const text = () => after(IAC, DONT, BINARY, IAC, WONT, BINARY);

test('it offers echo, no go-ahead and binary, and does not answer the answers', () => {
  const codec = new TelnetCodec();
  const asked = [WILL, ECHO, WILL, SGA, WILL, BINARY, DO, SGA, DO, BINARY];
  expect([...codec.greeting()].filter((each) => each !== IAC)).toEqual(asked);
  const answers = [IAC, DO, ECHO, IAC, DONT, SGA, IAC, WILL, SGA, IAC, DO, ECHO];
  expect(codec.decode(answers)).toEqual({ data: [], reply: [] });
});

test('other options are refused, and a change of mind is acknowledged once', () => {
  const codec = binary();
  expect(codec.decode([IAC, WILL, WINDOW_SIZE, IAC, WONT, WINDOW_SIZE]).reply).toEqual([
    IAC,
    DONT,
    WINDOW_SIZE,
  ]);
  expect(codec.decode([IAC, WILL, ECHO]).reply).toEqual([IAC, DONT, ECHO]);
  expect(codec.decode([IAC, DONT, BINARY, IAC, DONT, BINARY]).reply).toEqual([IAC, WONT, BINARY]);
  expect([...codec.encode([13, 65, 13, 10])]).toEqual([13, 0, 65, 13, 10]);
});

test('line ends become CR, except in binary', () => {
  const lines = [65, 13, 0, 66, 13, 10, 67, 10];
  expect(text().decode(lines).data).toEqual([65, 13, 66, 13, 67, 10]);
  expect(after().decode(lines).data).toEqual([65, 13, 66, 13, 67, 13]);
  expect(binary().decode(lines).data).toEqual(lines);
});

test('commands and subnegotiations do not reach the guest, but Interrupt is Ctrl-C', () => {
  const heard = [65, IAC, NOP, IAC, SB, WINDOW_SIZE, 0, IAC, IAC, SE, 24, IAC, SE, 66, IAC, IP];
  expect(text().decode(heard)).toEqual({ data: [65, 66, 3], reply: [] });
});

test('a subnegotiation that never ends is given up', () => {
  const endless = [IAC, SB, ...Array(LONGEST_SUBNEGOTIATION).fill(1), 65];
  expect(text().decode(endless).data).toEqual([65]);
});

test('negotiation with which a guest begins is dropped, and after that it is data', () => {
  const sent = [IAC, WILL, ECHO, IAC, DO, WINDOW_SIZE, IAC, 65, IAC, DO, ECHO];
  expect([...binary().encode(sent)]).toEqual([IAC, IAC, 65, IAC, IAC, DO, ECHO]);
});

test('any data survives binary mode, and any text without CR LF survives text mode', () => {
  fc.assert(
    fc.property(stream, (rest) => {
      const data = [65, ...rest];
      expect(binary().decode(binary().encode(data)).data).toEqual(data);
      const lines = data.filter((each, at) => each !== 10 || data[at - 1] !== 13);
      expect(text().decode(text().encode(data)).data).toEqual(lines);
    }),
    SEEDED,
  );
});

test('it makes no difference where a stream is cut', () => {
  fc.assert(
    fc.property(stream, (bytes) => {
      const [reader, writer] = [after(), after()];
      const pieces = bytes.map((each) => reader.decode([each]));
      expect({
        data: pieces.flatMap(({ data }) => data),
        reply: pieces.flatMap(({ reply }) => reply),
      }).toEqual(after().decode(bytes));
      expect(bytes.flatMap((each) => [...writer.encode([each])])).toEqual([...after().encode(bytes)]);
    }),
    SEEDED,
  );
});

test('no client, however it answers, can keep a negotiation going', () => {
  const verbs = fc.array(fc.constantFrom(WILL, WONT, DO, DONT), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(verbs, fc.nat(5), (answers, option) => {
      const codec = new TelnetCodec();
      let said = [...codec.greeting(), ...codec.decode([IAC, DO, option]).reply];
      for (let round = 0; round <= MOST_ANSWERS && said.length > 0; round++)
        said = codec.decode(said.map((each, at) => (at % 3 === 1 ? answers[each - WILL] : each))).reply;
      expect(said).toEqual([]);
    }),
    SEEDED,
  );
});

test('an address is a port on loopback unless it names a host', () => {
  expect(['23', 'bbs.example:0', '[::1]:6502'].map(parseAddress)).toEqual([
    { host: '127.0.0.1', port: 23 },
    { host: 'bbs.example', port: 0 },
    { host: '::1', port: 6502 },
  ]);
  expect(['', ':23', '65536', 'host', '::1:23', '-1', '2 3'].filter(parseAddress)).toEqual([]);
});
