/** The calls for devices, the clock and interrupts. */
import { countedBytes } from '../../../../ascii.ts';
import { BLOCK_SIZE } from '../../../../media/block-device.ts';
import { Drives, Status } from '../drives.ts';
import type { Context } from './context.ts';
import { CallError, ErrorCode } from './errors.ts';
import { Global } from './global-page.ts';
import { type Call, type Parameters } from './parameters.ts';
import { UNITS } from './volumes.ts';

const UNIT = 1;
const BUFFER = 2;
const BLOCK = 4;
const HANDLER_NUMBER = 1;
const HANDLER = 2;

const HANDLER_NUMBERS = [1, 2, 3, 4];
const RECORD_SIZE = 16;
const ALL_UNITS = 0;

const handlerAt = (number: number): number => Global.handlers + 2 * (number - 1);

function addHandler({ dma }: Context, parameters: Parameters): void {
  const number = HANDLER_NUMBERS.find((free) => dma.fetch(handlerAt(free) + 1, 1) === 0);
  if (number === undefined) throw new CallError(ErrorCode.tooManyHandlers);
  const handler = parameters.get(HANDLER, 2);
  if (handler < 0x100) throw new CallError(ErrorCode.badValue);
  dma.put(handlerAt(number), 2, handler);
  parameters.set(HANDLER_NUMBER, 1, number);
}

function removeHandler({ dma }: Context, parameters: Parameters): void {
  const number = parameters.get(HANDLER_NUMBER, 1);
  if (!HANDLER_NUMBERS.includes(number)) throw new CallError(ErrorCode.badValue);
  dma.put(handlerAt(number), 2, 0);
}

function moveBlock({ dma, page, volumes }: Context, parameters: Parameters, way: 'read' | 'write'): void {
  const [unit, buffer] = [parameters.get(UNIT, 1) & 0xf0, parameters.get(BUFFER, 2)];
  page.requireFree(buffer, BLOCK_SIZE);
  dma.put(Global.lastUnit, 1, unit);
  if (!UNITS.includes(unit)) throw new CallError(ErrorCode.noDevice);
  const status = new Drives(dma, volumes.deviceAt)[way](unit, parameters.get(BLOCK, 2), buffer);
  if (status !== Status.ok)
    throw new CallError(status === Status.writeProtected ? status : ErrorCode.ioError);
}

/** A record is the unit with the length of the volume's name, then the name; or the unit alone, then an error code. */
function onLine({ dma, page, volumes }: Context, parameters: Parameters): void {
  const [asked, buffer] = [parameters.get(UNIT, 1) & 0xf0, parameters.get(BUFFER, 2)];
  const size = asked === ALL_UNITS ? 0x100 : RECORD_SIZE;
  page.requireFree(buffer, size);
  dma.store(buffer, new Uint8Array(size));
  for (const [index, unit] of (asked === ALL_UNITS ? UNITS : [asked]).entries()) {
    const name = volumes.nameAt(unit);
    const first = typeof name === 'string' ? volumes.unitNamed(name) : undefined;
    const record =
      typeof name === 'number'
        ? [0, name]
        : first === unit
          ? countedBytes(name)
          : [0, ErrorCode.duplicateVolume, first ?? 0];
    dma.store(buffer + index * RECORD_SIZE, [unit | record[0], ...record.slice(1)]);
    if (asked === ALL_UNITS) continue;
    dma.put(Global.lastUnit, 1, unit);
    if (record[0] === 0) throw new CallError(record[1]);
  }
}

export const deviceCalls = (context: Context): Record<number, Call> => ({
  0x40: [2, (parameters) => addHandler(context, parameters)],
  0x41: [1, (parameters) => removeHandler(context, parameters)],
  0x80: [3, (parameters) => moveBlock(context, parameters, 'read')],
  0x81: [3, (parameters) => moveBlock(context, parameters, 'write')],
  0x82: [undefined, () => void context.page.now()],
  0xc5: [2, (parameters) => onLine(context, parameters)],
});
