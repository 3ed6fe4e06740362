import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keysFor } from '../../../core/apple2/typed-text.ts';
import type { Bench } from '../../../core/bench.ts';
import {
  SAMPLES_FILE,
  type Catalogue,
  type CodeAction,
  type CodeReply,
  type Samples,
} from '../../../core/code-protocol.ts';
import { OPCODES } from '../../../core/cpu6502/opcodes.ts';
import { UserError } from '../../../core/errors.ts';
import { RUNTIME_FILE, type RuntimeImage } from '../../../core/lang/acos/runtime.ts';
import { WORDS } from '../../../core/lang/acos/words.ts';
import { openVolume } from '../../../core/media/fs/open.ts';
import { putFiles, type SystemFile } from '../../../core/system-volume.ts';
import { toUtf8 } from '../../../core/utf8.ts';
import { languageOf } from '../../../core/view/languages.ts';
import { trying } from '../../files/system-errors.ts';
import { dataFolder } from '../library.ts';
import type { Media } from '../media.ts';
import { builtPath } from '../roms.ts';
import { Builder } from './builder.ts';
import { CodeFolder } from './folder.ts';
import { now } from '../clock.ts';

/** On /HOME and on the SD card. Running a program replaces the file of its name there. */
const RUN_FOLDER = 'CODE';
const SYS_ADDRESS = 0x2000;

const readBuilt = (name: string): unknown =>
  JSON.parse(trying('read', builtPath(name), () => readFileSync(builtPath(name), 'utf8')));

/** Carries out what the code panel asks. */
export class CodeDesk {
  private readonly builder: Builder;

  constructor(
    private readonly bench: Bench,
    private readonly media: Media,
    private readonly samples = readBuilt(SAMPLES_FILE) as Samples,
    private readonly folder = new CodeFolder(join(dataFolder(), 'code')),
  ) {
    this.builder = new Builder(folder, samples, readBuilt(RUNTIME_FILE) as RuntimeImage);
  }

  answer(action: CodeAction): CodeReply {
    const { folder } = this;
    switch (action.do) {
      case 'list':
        return { catalogue: this.catalogue() };
      case 'read':
        return { source: folder.read(action.name) };
      case 'add':
        return { source: folder.add(action.name, action.bytes) };
      case 'example':
        if (!Object.hasOwn(this.samples.examples, action.name))
          throw new UserError(`There is no example called ${action.name}.`);
        return { source: folder.add(action.name, toUtf8(this.samples.examples[action.name])) };
      case 'save':
        return { source: folder.save(action) };
      case 'rename':
        return { source: folder.rename(action.name, action.to) };
      case 'delete':
        folder.delete(action.name);
        return {};
      case 'check':
        return { problems: this.builder.build(action.name).problems };
      case 'run':
        return this.run(action.name);
    }
  }

  private catalogue(): Catalogue {
    const assembly = [...new Set(OPCODES.wdc.flatMap((instruction) => instruction?.mnemonic ?? []))];
    const { folder, samples } = this;
    return {
      folder: folder.path,
      files: folder.list(),
      examples: Object.keys(samples.examples),
      keywords: { acos: WORDS, assembly },
    };
  }

  private run(name: string): CodeReply {
    const language = languageOf(name);
    if (!language)
      throw new UserError(
        `Rename ${name} to end in .acos, .fs, .f or .s, which says what language it is in.`,
      );
    const { files, problems } = this.builder.build(name);
    if (problems.some(({ severity }) => severity === 'error')) return { problems };
    if (files.length === 0) throw new UserError(`${name} holds no code to run.`);
    if (language === 'chad') this.runOnChad(files);
    else this.runOnApple(files);
    return { problems, started: files[0].path };
  }

  private runOnApple(files: SystemFile[]): void {
    const { bench, media } = this;
    if (media.all().some(([bay, mount]) => bay !== 'sd' && bay !== 'flash' && mount.changing))
      throw new UserError('The //e is writing to a disk: try again when its light is out.');
    this.put('home', files);
    media.boot('home');
    const { typist } = bench.apple2.keyboard;
    const path = `/home/${RUN_FOLDER}/${files[0].path}`.toLowerCase();
    typist.stop();
    typist.add(keysFor(`${path}\n`));
  }

  private runOnChad(files: SystemFile[]): void {
    const { bench, media } = this;
    if (!media.at('flash')?.builtIn)
      throw new UserError(
        'chad is running a flash image of yours. Eject it to run this on the built-in Forth.',
      );
    if (!media.at('sd'))
      throw new UserError('chad reads programs from the SD card, and there is none in the slot.');
    this.put('sd', files);
    bench.power('chad', true);
    bench.chad.send(toUtf8(`include "/${RUN_FOLDER}/${files[0].path}"\r`));
  }

  private put(bay: 'home' | 'sd', files: SystemFile[]): void {
    const placed = files.map((file) => ({
      ...file,
      path: `${RUN_FOLDER}/${file.path}`,
      auxType: file.type === 'SYS' ? SYS_ADDRESS : file.auxType,
    }));
    this.media.edit(bay, (device) => putFiles(openVolume(device, now), placed));
  }
}
