/** The fields of an ALU instruction as code. Each case mirrors one in `Cpu`. */
import { OFFSET } from '../cpu-memory.ts';
import type { Cpu } from '../cpu.ts';
import { IO_MASK, OPERATION, OPERATION_MASK, STACK_STEP, STROBE, STROBE_MASK } from '../instructions.ts';
import { HOST, type Frame, type Slot, type Value } from './frame.ts';
import {
  add,
  and,
  below,
  call,
  int,
  isZero,
  load,
  or,
  shiftLeft,
  shiftRight,
  store,
  subtract,
  xor,
  type Code,
} from '../../wasm.ts';

export class Alu {
  constructor(
    private readonly cpu: Cpu,
    private readonly frame: Frame,
  ) {}

  /** Adds all but the jump of a return. After an I/O strobe, gives a value that says whether to stop. */
  translate(instruction: number): Value | undefined {
    const { frame } = this;
    const n = frame.data.top;
    const result = this.operate(instruction & OPERATION_MASK);
    frame.data.moved += STACK_STEP[instruction & 3];
    frame.returns.moved += STACK_STEP[(instruction >> 2) & 3];
    const stop = this.strobe(instruction, n);
    frame.t = result;
    return stop;
  }

  private get register(): Code {
    return and(shiftRight(this.frame.t.code, int(this.cpu.addressShift)), int(IO_MASK));
  }

  /** In bytes from the start of data memory. */
  private get address(): Code {
    const { addressShift, data } = this.cpu;
    return and(shiftLeft(this.frame.t.code, int(2 - addressShift)), int(4 * (data.length - 1)));
  }

  private cell(code: Code): Value {
    return this.frame.compute(and(code, int(this.cpu.cellMask)));
  }

  // prettier-ignore
  private operate(operation: number): Value {
    const { frame } = this;
    const { data, returns, carry } = frame;
    const t = frame.t.code;
    const [one, top, evenBytes] = [int(1), int(this.cpu.cellBits - 1), int(0xff00ff)];
    switch (operation) {
      case OPERATION.t: return frame.t;
      case OPERATION.io: return this.cell(call(HOST.read, frame.left, this.register));
      case OPERATION.coprocessor: return this.cell(call(HOST.result));
      case OPERATION.n: return data.top.value;
      case OPERATION.a: return frame.a.value;
      case OPERATION.r: return returns.top.value;
      case OPERATION.rLessOne: return this.cell(subtract(returns.top.value.code, one));
      case OPERATION.carry: return carry.value;
      case OPERATION.isNegative: return this.cell(subtract(int(0), shiftRight(t, top)));
      case OPERATION.isZero: return this.cell(subtract(int(0), isZero(t)));
      case OPERATION.halve: return frame.compute(or(shiftRight(t, one), and(t, shiftLeft(one, top))));
      case OPERATION.halveWithCarry: return frame.compute(or(shiftRight(t, one), shiftLeft(carry.value.code, top)));
      case OPERATION.double: return this.cell(shiftLeft(t, one));
      case OPERATION.doubleWithCarry: return this.cell(or(shiftLeft(t, one), carry.value.code));
      case OPERATION.add: return this.cell(add(t, data.top.value.code));
      case OPERATION.and: return frame.compute(and(t, data.top.value.code));
      case OPERATION.xor: return frame.compute(xor(t, data.top.value.code));
      case OPERATION.invert: return frame.compute(xor(t, int(this.cpu.cellMask)));
      case OPERATION.swapBytes:
        return this.cell(or(and(shiftRight(t, int(8)), evenBytes), shiftLeft(and(t, evenBytes), int(8))));
      case OPERATION.swapHalves: return this.cell(or(shiftRight(t, int(16)), shiftLeft(t, int(16))));
      case OPERATION.memory: return frame.fetched.value;
      case OPERATION.depths: return frame.compute(or(shiftLeft(returns.pointer, int(6)), shiftRight(data.pointer, int(2))));
      default: return operation & 0x1000 ? this.operate(operation & 0x0f00) : frame.t;
    }
  }

  // prettier-ignore
  private strobe(instruction: number, n: Slot): Value | undefined {
    const { frame } = this;
    switch (instruction & STROBE_MASK) {
      case STROBE.tToN: frame.data.top.value = frame.t; break;
      case STROBE.tToR: frame.returns.top.value = frame.t; break;
      case STROBE.tToA: frame.a.value = frame.t; break;
      case STROBE.readIo: return frame.compute(call(HOST.strobe, frame.left, this.register));
      case STROBE.writeIo: return frame.compute(call(HOST.write, frame.left, this.register, n.value.code));
      case STROBE.read: frame.fetched.value = frame.compute(load(OFFSET.data, this.address)); break;
      case STROBE.write: frame.code.push(store(OFFSET.data, this.address, n.value.code)); break;
      case STROBE.writeByte: this.storeLanes(n.value, 0xff, 3); break;
      case STROBE.writeHalf: this.storeLanes(n.value, 0xffff, 2); break;
      case STROBE.setCarry: frame.carry.value = frame.compute(this.carryOut(instruction & 0x0f00, n));
    }
    return undefined;
  }

  private storeLanes(value: Value, width: number, byteMask: number): void {
    const { frame, address } = this;
    const byte = and(frame.t.code, int(byteMask & ((1 << this.cpu.addressShift) - 1)));
    const lanes = shiftLeft(int(width), shiftLeft(byte, int(3)));
    const old = frame.compute(load(OFFSET.data, address)).code;
    frame.code.push(store(OFFSET.data, address, xor(old, and(xor(old, value.code), lanes))));
  }

  private carryOut(operation: number, n: Slot): Code {
    const t = this.frame.t.code;
    if (operation === OPERATION.add) return below(and(add(t, n.value.code), int(this.cpu.cellMask)), t);
    return operation === OPERATION.double ? shiftRight(t, int(this.cpu.cellBits - 1)) : and(t, int(1));
  }
}
