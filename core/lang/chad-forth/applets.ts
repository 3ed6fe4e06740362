import { ADDRESS_MASK } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import { hex } from '../../hex.ts';
import { writeBootRecord } from './boot-record.ts';
import type { Forth } from './forth.ts';
import { SHARED } from './target.ts';

const PAGE_BYTES = 256;

/** Compiles code into the caches at the top of memory, and stores it in flash to be loaded when it is called. */
export class Applets {
  /** The first flash address that is free for an applet. */
  next = 0;
  private outside = { code: 0, data: 0 };

  constructor(private readonly forth: Forth) {}

  begin(address: number): void {
    const { target } = this.forth;
    const { code } = this.forth.compiler;
    const page = Math.ceil(address / PAGE_BYTES);
    const lastPage = Math.floor(target.cellMask / (ADDRESS_MASK + 1));
    if (code.page) throw new UserError('the last applet has not ended');
    if (page < 1 || page > lastPage) {
      throw new UserError(`an applet starts between $100 and $${hex(lastPage * PAGE_BYTES, 1)} in flash`);
    }
    if (code.here > target.codeCache)
      throw new UserError('other code has already filled part of the code cache');
    this.outside = { code: code.here, data: target.get(SHARED.dataPointer) };
    this.next = page * PAGE_BYTES;
    this.switchTo(page, target.codeCache, target.dataCache);
    code.cacheInUse = true;
  }

  end(): void {
    const { target, flash, compiler } = this.forth;
    if (!compiler.code.page) throw new UserError('there is no applet to end');
    const { here } = flash;
    flash.here = compiler.code.page * PAGE_BYTES;
    try {
      if (Math.min(this.outside.data, target.get(SHARED.dataPointer)) > target.dataCache) {
        throw new UserError('other data has already filled part of the data cache');
      }
      writeBootRecord(this.forth, target.codeCache, target.dataCache, 'applets');
      this.next = flash.here;
    } finally {
      flash.here = here;
      this.switchTo(0, this.outside.code, this.outside.data);
      // What runs from now on has to come from flash, as it will on the target.
      target.cpu.code.fill(0, target.codeCache, target.codeWords);
    }
  }

  private switchTo(page: number, codePointer: number, dataPointer: number): void {
    const { code } = this.forth.compiler;
    code.page = page;
    code.here = codePointer;
    code.markEntry();
    this.forth.target.set(SHARED.dataPointer, dataPointer);
  }
}
