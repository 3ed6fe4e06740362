/** Compiled ACOS programs under ProDOS 2.4.3. */
import { readFileSync } from 'node:fs';
import { describe, expect, it, type TestContext } from 'vitest';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { openVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { StoredBlocks } from '../../core/media/images/stored-blocks.ts';
import { putFiles, type SystemFile } from '../../core/system-volume.ts';
import { BOARD_SOURCES, compileFiles } from '../../scripts/acos.ts';
import { caller, compiled, start, textOf } from '../roms/acos/support.ts';
import { originalRom, Rig } from '../support/bench.ts';
import { needOutside } from '../support/needs.ts';

const name = 'TEST.SYSTEM';

/** Boots a copy of the ProDOS disk that holds only ProDOS and these files. */
function underProdos(context: TestContext, files: SystemFile[], rig = new Rig()) {
  const bytes = new Uint8Array(readFileSync(needOutside(context, 'AppleWin/bin/ProDOS_2_4_3.po')));
  const volume = openVolume(new StoredBlocks(new MemoryStore(bytes), 'prodos'), () => localTime(new Date(0)));
  for (const { path, directory } of volume.list('/')) {
    if (path === '/PRODOS' || directory) continue;
    volume.setLocked(path, false);
    volume.remove(path);
  }
  putFiles(volume, files);
  rig.boot(bytes, 's7d1');
  return Object.assign(rig, { volume });
}

describe('under ProDOS 2.4.3', () => {
  it('the board takes a post, and shows it to the next caller', (context) => {
    const rig = underProdos(context, compileFiles(BOARD_SOURCES, { name })).waitFor('waiting for a call');
    const first = caller(rig);
    first.answer('NEW: ', 'new\rada\rsesame\rp\rReal\rOn real ProDOS.\r.s\rg');
    first.expect('Goodbye. You');
    rig.operator.until(() => first.call.ended, 'the hang-up');
    const second = caller(rig);
    second.answer('NEW: ', 'ada\rsesame\rr\r1');
    expect(second.expect('no more')).toMatch(/#1: Real\r\nFrom ADA.*\r\n\r\nOn real ProDOS\./);
    expect(rig.volume.check()).toEqual([]);
  });

  it("files behave as on our kernel, also with Apple's ROM", (context) => {
    const source = {
      main: `create "out":open #2,"out":create "f":open #1,"f":position #1,300,3:print #1,"far"\\1,2
        mark(1)=900:input #1,a$\\a,b:print #2,a$,a,b,eof(1),size(1),mark(1):close #1
        open #1,"none":print #2,mark(1):close:store "v":clear:recall "v":kill "v":link "two"`,
      two: `use "xdos","r f,g":use "xdos","t g,bin":use "xdos","c":open #2,"out":append #2:print #2,a$
        on error goto t:log "a1:"|*t|print #2,err:close:print @9,20 "done"`,
    };
    const { files } = compiled(source, { name });
    const ours = start(compiled(source, { name: 'SHELL.SYSTEM' }).files).waitFor('Press a key');
    const real = underProdos(context, files, new Rig({ firmware: originalRom(context) })).waitFor(
      'Press a key',
    );
    expect(textOf(real.volume.read('OUT'))).toBe('far,1,2,1,3,908\r0\rfar\r22\r');
    expect(ours.file('OUT')).toBe(textOf(real.volume.read('OUT')));
    expect(real.text()).toMatch(/ G +BIN +3\n/);
    expect(real.lines()[19]).toBe('        done');
    expect(real.volume.check()).toEqual([]);
  });
});
