/**
 * The outer interpreter of the build. It reads words and numbers, and the Forth machine does the rest, so that the
 * control structures and defining words that the user gets are the ones that compile the system.
 */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from '../../core/errors.ts';
import { sourceLines } from '../../core/lang/source-text.ts';
import { forthHeader, inputCells, type CodeWord, type Header, type Word } from './headers.ts';
import { AUX, type Machine } from './machine.ts';

/** In the hi-res page, which is not part of the image. */
const LINE_BUFFER = 0x2000;
/** A definition cannot span two regions, so none is started with less room than this. */
const LONGEST_DEFINITION = 280;
/** A line at which nothing is half made. A buffer's starts with its size. */
const STARTS_A_WORD = /^(: |command |create |row |.* buffer: )/;
const REGIONS = ['CARD', 'LOW', 'HIGH'];

export interface Region {
  start: number;
  end: number;
}

export class Compiler {
  readonly words: Word[] = [];
  private readonly filled: Region[] = [];
  private subject = '';
  private readonly symbol = (name: string): number => this.machine.symbol(name);

  constructor(private readonly machine: Machine) {
    machine.set('Dp', this.symbol('MachineEnd'));
    machine.set('Limit', this.symbol('CARD_END'));
    machine.set('Base', 10);
    machine.set('Current', this.symbol('SYSTEM_LIST'));
    machine.memory.set([2, this.symbol('SYSTEM_LIST'), this.symbol('FORTH_LIST')], this.symbol('Order'));
  }

  /** The memory that holds code so far. */
  get regions(): Region[] {
    const start = this.symbol(`${REGIONS[this.filled.length]}_START`);
    return [...this.filled, { start, end: this.machine.get('Dp') }];
  }

  /** Names a word of the machine code. One in brackets is the system's own. */
  addCodeWord(word: CodeWord, subject: string): void {
    const { machine } = this;
    const xt = this.symbol(`${word.label}Xt`);
    const list = this.symbol(word.name.startsWith('(') ? 'SYSTEM_LIST' : 'FORTH_LIST');
    machine.call('AddName', xt, list, ...this.placeText(word.name));
    if (word.kind === 'inner') this.addFlags(machine.get('Latest'), this.symbol('COMPILE_ONLY'));
    this.subject = subject;
    this.describe(machine.get('Latest'), word);
    machine.set('TokenNames', machine.get('Latest'));
  }

  include(path: string): void {
    const lines = sourceLines(path, readFileSync(path));
    for (const [index, line] of lines.entries()) {
      const included = /^include (\S+)$/.exec(line);
      if (index === 0) this.subject = line.replace(/^\\ /, '');
      try {
        if (!included) this.compileLine(line);
        if (index === lines.length - 1 && (this.machine.depth !== 0 || this.machine.get('State')))
          throw new Error('the file ends inside a definition, or with items on the stack');
      } catch (error) {
        throw new UserError(`${path}:${index + 1}: error: ${messageOf(error)}`);
      }
      if (included) this.include(join(dirname(path), included[1]));
    }
  }

  /** Leaves the machine with the user's dictionary empty. */
  finish(): void {
    while (this.filled.length < REGIONS.length - 1) this.nextRegion();
    this.machine.set('Fence', this.machine.get('Dp'));
    this.machine.set('SystemNames', this.machine.get('Latest'));
  }

  private compileLine(line: string): void {
    const { machine } = this;
    if (STARTS_A_WORD.test(line)) this.makeRoom(parseInt(line) || 0);
    const before = machine.get('Latest');
    const [address, length] = this.placeText(line);
    machine.set('ToIn', 0);
    machine.set('Source', length);
    machine.setCell(this.symbol('Source') + 2, address);
    for (let word = this.parseName(); word !== '' && word !== '\\'; word = this.parseName()) {
      try {
        this.interpret(word);
      } catch (error) {
        throw new Error(`${word}: ${messageOf(error)}`, { cause: error });
      }
    }
    if (machine.get('Latest') !== before) this.describe(machine.get('Latest'), forthHeader(line));
  }

  private makeRoom(extra: number): void {
    const room = this.machine.get('Limit') - this.machine.get('Dp');
    if (room < LONGEST_DEFINITION + extra && this.filled.length < REGIONS.length - 1) this.nextRegion();
  }

  private nextRegion(): void {
    this.filled.push(this.regions[this.filled.length]);
    this.machine.set('Dp', this.symbol(`${REGIONS[this.filled.length]}_START`));
    this.machine.set('Limit', this.symbol(`${REGIONS[this.filled.length]}_END`));
  }

  private interpret(word: string): void {
    const { machine } = this;
    const compiling = machine.get('State') !== 0;
    if (word === '(') return this.skipComment();
    machine.call('FindName', ...this.placeText(word, LINE_BUFFER + 0x400));
    const name = machine.pop();
    if (name) {
      const xt = machine.cell(AUX + name + this.symbol('NAME_XT'));
      if (compiling && !this.isImmediate(name)) this.compileCall(xt);
      else machine.execute(xt);
    } else if (word === ':') this.startDefinition();
    else if (word === ';') this.endDefinition();
    else if (compiling) this.compileNumber(this.number(word));
    else machine.push(this.number(word));
  }

  private startDefinition(): void {
    const { machine } = this;
    if (machine.get('Dp') & 1) this.append(0);
    machine.push(machine.get('Dp'), machine.get('Current'));
    machine.call('ParseName');
    machine.call('AddName');
    machine.set('State', -1);
  }

  private endDefinition(): void {
    const { machine } = this;
    this.append(this.symbol('ExitXt'));
    machine.memory[AUX + machine.get('Latest') + this.symbol('NAME_FLAGS')] &= ~this.symbol('HIDDEN');
    machine.set('Definer', 0);
    machine.set('State', 0);
  }

  private compileCall(xt: number): void {
    if (xt < 0x100) this.append(xt);
    else this.append(0x80 | ((xt & 0xff) >> 1), xt >> 8);
  }

  private compileNumber(value: number): void {
    const cell = value & 0xffff;
    if (((cell + 1) & 0xffff) < 4) this.append((this.symbol('ZeroXt') + cell) & 0xff);
    else if (cell < 0x100) this.append(this.symbol('ByteXt'), cell);
    else this.append(this.symbol('LiteralXt'), cell & 0xff, cell >> 8);
  }

  private append(...bytes: number[]): void {
    for (const byte of bytes) this.machine.call('ByteComma', byte);
  }

  private number(word: string): number {
    if (/^-?\d+$/.test(word)) return Number(word);
    if (/^\$[\dA-F]+$/.test(word)) return parseInt(word.slice(1), 16);
    if (/^'.'$/.test(word)) return word.charCodeAt(1);
    if (word.startsWith('asm:')) return this.symbol(word.slice(4));
    throw new Error('unknown word');
  }

  private parseName(): string {
    this.machine.call('ParseName');
    const length = this.machine.pop();
    return this.textAt(this.machine.pop(), length);
  }

  private skipComment(): void {
    this.machine.call('Parse', ')'.charCodeAt(0));
    this.machine.call('TwoDrop');
  }

  private placeText(text: string, address = LINE_BUFFER): [address: number, length: number] {
    return [address, new TextEncoder().encodeInto(text, this.machine.memory.subarray(address)).written];
  }

  private textAt(address: number, length: number): string {
    return String.fromCharCode(...this.machine.memory.subarray(address, address + length));
  }

  private isImmediate(name: number): boolean {
    return (this.machine.memory[AUX + name + this.symbol('NAME_FLAGS')] & this.symbol('IMMEDIATE')) !== 0;
  }

  private addFlags(name: number, flags: number): void {
    this.machine.memory[AUX + name + this.symbol('NAME_FLAGS')] |= flags;
  }

  /** Records a new word for the glossary, and tells the interpreter how many cells it needs. */
  private describe(entry: number, header: Header | undefined): void {
    const field = (name: string): number => this.machine.memory[AUX + entry + this.symbol(name)];
    const name = this.textAt(AUX + entry + this.symbol('NAME_TEXT'), field('NAME_LENGTH'));
    const list = field('NAME_LIST');
    const searched = (other: number): boolean => other <= this.symbol('SYSTEM_LIST');
    if (searched(list) && this.words.some((word) => word.name === name && searched(word.list)))
      throw new Error(`${name} is defined twice`);
    if (header) {
      this.addFlags(entry, Math.min(inputCells(header.stack), this.symbol('INPUTS')));
      const { stack, description } = header;
      this.words.push({ name, list, stack, description, subject: this.subject });
    } else if (list <= this.symbol('COMMAND_LIST')) {
      throw new Error(`${name} needs a stack comment and a description on its first line`);
    }
  }
}
