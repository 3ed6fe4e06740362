import { tmpdir } from 'node:os';
import { isAbsolute } from 'node:path';
import type { Bench } from '../../core/bench.ts';
import { messageOf } from '../../core/errors.ts';
import type { Command, Replies, Request, RequestOf } from '../../core/protocol.ts';
import { unusedPath } from '../files/paths.ts';
import { mountChadForth, mountUsersCard, mountUsersHome } from './built-in.ts';
import { Files } from './files.ts';
import { Flash } from './flash.ts';
import { Library } from './library.ts';
import { Media, type MediaOptions } from './media.ts';
import { writeNewImage } from './new-image.ts';
import { now } from './clock.ts';

/** All that a page can do with images: the ones in the bays, the files on them, and the library. */
export class Shelf {
  readonly library = new Library();
  readonly media: Media;
  readonly flash: Flash;
  private readonly files: Files;

  constructor(
    bench: Bench,
    private readonly given: Pick<MediaOptions, 'flashKey' | 'notify'>,
  ) {
    const options: MediaOptions = {
      ...given,
      refuges: [(name) => this.library.newPath(name), (name) => unusedPath(tmpdir(), name)],
    };
    this.media = new Media(bench, options);
    this.flash = new Flash(bench.chad, options, this.library);
    this.files = new Files(this.media, now);
  }

  /** Puts Windfall's own images in the bays that are still empty. */
  start(): void {
    const { media } = this;
    if (!media.at('flash')) mountChadForth(media);
    if (!media.at('sd')) this.ifPossible(() => mountUsersCard(media, this.library));
    this.ifPossible(() => mountUsersHome(media));
  }

  obey(command: Command): void {
    const before = this.media.at('flash')?.file;
    const rescue = this.flash.rescuer(before?.name);
    this.carryOut(command);
    if (this.media.at('flash')?.file === before) return;
    if (command.type === 'save-as' || (command.type === 'eject' && command.discard)) this.flash.settle();
    else rescue();
    if (!this.media.at('flash')) mountChadForth(this.media);
  }

  answer(request: Request): Replies[Request['ask']] {
    switch (request.ask) {
      case 'list':
        return this.files.list(request);
      case 'read':
        return this.files.read(request);
      case 'add':
        return this.files.add(request);
      case 'make-folder':
        return this.files.makeFolder(request);
      case 'rename':
        return this.files.rename(request);
      case 'remove':
        return this.files.remove(request);
      case 'lock-file':
        return this.files.lockFile(request);
      case 'new-image':
        return this.makeImage(request);
      default:
        throw new Error(`The shelf was asked for ${request.ask}`);
    }
  }

  /** Throws if any changes could not be saved. */
  close(): void {
    try {
      this.flash.rescuer(this.media.at('flash')?.file.name)();
    } finally {
      this.media.ejectAll();
    }
  }

  private carryOut(command: Command): void {
    const { media } = this;
    if (command.type === 'mount') media.mount(command.path, command.bay ?? 'any');
    else if (command.type === 'eject') media.eject(command.bay, command.discard);
    else if (command.type === 'reload') media.reload(command.bay, command.order);
    else if (command.type === 'lock') media.lock(command.bay, command.locked);
    else if (command.type === 'boot') media.boot(command.bay);
    else if (command.type === 'save-as') media.saveAs(command.bay, this.placeFor(command.path));
    else if (command.type === 'flash-key') this.flash.setKey(command.key ? BigInt(command.key) : undefined);
  }

  private makeImage({ bay, path, image }: RequestOf<'new-image'>): void {
    const place = this.placeFor(path);
    this.media.refuseIfMounted(place);
    writeNewImage(place, image, now);
    this.media.mount(place, bay);
  }

  private ifPossible(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.given.notify('error', messageOf(error));
    }
  }

  private placeFor(path: string): string {
    return isAbsolute(path) ? path : this.library.newPath(path);
  }
}
