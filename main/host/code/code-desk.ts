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
import type { SystemFile } from '../../../core/system-volume.ts';
import { toUtf8 } from '../../../core/utf8.ts';
import { languageOf } from '../../../core/view/languages.ts';
import type { ImageFile } from '../../files/image-file.ts';
import { hasOurForth, isUsersCard } from '../built-in.ts';
import { dataFolder } from '../library.ts';
import type { Media } from '../media.ts';
import { readBuilt } from '../roms.ts';
import { Builder } from './builder.ts';
import { CodeFolder } from './folder.ts';
import { putProgram } from './run-folder.ts';
import { now } from '../clock.ts';

const SYS_ADDRESS = 0x2000;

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
        return this.run(action.name, action.card);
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

  private run(name: string, allowedCard?: string): CodeReply {
    const language = languageOf(name);
    if (!language)
      throw new UserError(
        `Rename ${name} to end in .acos, .fs, .f or .s, which says what language it is in.`,
      );
    const { files, problems } = this.builder.build(name);
    if (problems.some(({ severity }) => severity === 'error')) return { problems };
    if (files.length === 0) throw new UserError(`${name} holds no code to run.`);
    if (language === 'chad') {
      const card = this.chadsCard();
      if (!isUsersCard(card) && card.path !== allowedCard)
        return { problems, card: { name: card.name, path: card.path } };
      this.runOnChad(files);
    } else this.runOnApple(files);
    return { problems, started: files[0].path };
  }

  private runOnApple(files: SystemFile[]): void {
    const { bench, media } = this;
    if (media.all().some(([bay, mount]) => bay !== 'sd' && bay !== 'flash' && mount.changing))
      throw new UserError('The //e is writing to a disk: try again when its light is out.');
    const folder = this.put('home', files);
    media.boot('home');
    const { typist } = bench.apple2.keyboard;
    const path = `/home/${folder}/${files[0].path}`.toLowerCase();
    typist.stop();
    typist.add(keysFor(`${path}\n`));
  }

  /** Throws unless chad can read a program from it. */
  private chadsCard(): ImageFile {
    const { media } = this;
    if (!hasOurForth(media))
      throw new UserError(
        'chad is running a flash image of yours. Eject it to run this on the built-in Forth.',
      );
    const card = media.at('sd')?.file;
    if (!card) throw new UserError('chad reads programs from the SD card, and there is none in the slot.');
    if (!openVolume(card.blocks, now).kind.startsWith('fat'))
      throw new UserError(`chad reads programs from a FAT card, and ${card.name} is not one.`);
    return card;
  }

  private runOnChad(files: SystemFile[]): void {
    const { bench } = this;
    const folder = this.put('sd', files);
    bench.power('chad', true);
    bench.chad.send(toUtf8(`include "/${folder}/${files[0].path}"\r`));
  }

  /** Returns the folder that they went to. */
  private put(bay: 'home' | 'sd', files: SystemFile[]): string {
    const typed = files.map((file) => (file.type === 'SYS' ? { ...file, auxType: SYS_ADDRESS } : file));
    return this.media.edit(bay, (device) => putProgram(openVolume(device, now), typed));
  }
}
