/** Everything that passes between the page and the host. Electron carries it over IPC, a browser over a WebSocket. */
import * as v from 'valibot';
import { cardCommands, type CardsStatus } from './apple2/cards-protocol.ts';
import { BAYS, type BayId } from './bays.ts';
import type { MachineId } from './bench.ts';
import { codeRequest, type CodeReply } from './code-protocol.ts';
import { debugRequest, type DebugReply } from './debug/protocol.ts';
import type { Entry, VolumeKind } from './media/fs/volume.ts';
import type { SectorOrder } from './media/images/image.ts';
import { STATE_COMMANDS, type StateEvent } from './states/protocol.ts';
import type { CommandId, MenuState } from './view/commands.ts';
import { LARGEST_FILE } from './view/files.ts';

export type { BayId, MachineId, SectorOrder };

const integer = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const MAX_TYPED_LENGTH = 1 << 20;

const machine = v.picklist(['apple2', 'chad']);
const bay = v.picklist(BAYS);
const path = v.pipe(v.string(), v.nonEmpty());

/** A multiple of real time, or as fast as the host can go. */
const speed = v.union([v.pipe(v.number(), v.minValue(0.1), v.maxValue(16)), v.literal('max')]);
export type Speed = v.InferOutput<typeof speed>;

export const serialPlug = v.picklist(['nothing', 'terminal', 'cable', 'telnet']);
export type SerialPlug = v.InferOutput<typeof serialPlug>;

const typedBytes = v.pipe(v.instance(Uint8Array), v.maxLength(MAX_TYPED_LENGTH));

const MOST_DISK_BLOCKS = 65_535;
const MOST_CARD_BLOCKS = 2 ** 26;

/** An empty label gives the file system's usual one. */
const newImage = v.variant('system', [
  v.object({
    system: v.picklist(['prodos', 'dos33']),
    format: v.picklist(['dsk', 'po', 'woz', '2mg', 'hdv']),
    blocks: integer(1, MOST_DISK_BLOCKS),
    label: v.string(),
  }),
  v.object({ system: v.literal('fat'), blocks: integer(1, MOST_CARD_BLOCKS), label: v.string() }),
]);
export type NewImage = v.InferOutput<typeof newImage>;

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(1024));
/** Between an Apple II's text files and the host's. */
const convertText = v.boolean();

/** `path` is on the bay's volume, except in `new-image`. */
const request = v.variant('ask', [
  debugRequest,
  codeRequest,
  v.object({ ask: v.literal('list'), bay, path }),
  v.object({ ask: v.literal('read'), bay, path, convertText }),
  /** Puts a host file in the folder at `path`, inside the host folders that it came `within`. Names are made legal. */
  v.object({
    ask: v.literal('add'),
    bay,
    path,
    within: v.array(name),
    name,
    bytes: v.pipe(v.instance(Uint8Array), v.maxLength(LARGEST_FILE)),
    convertText,
    replace: v.boolean(),
  }),
  v.object({ ask: v.literal('make-folder'), bay, path, name }),
  v.object({ ask: v.literal('rename'), bay, path, name }),
  v.object({ ask: v.literal('remove'), bay, path }),
  v.object({ ask: v.literal('lock-file'), bay, path, locked: v.boolean() }),
  /** Makes a formatted image and mounts it. `path` is as for `save-as`. */
  v.object({ ask: v.literal('new-image'), bay, path, image: newImage }),
]);
export type Request = v.InferOutput<typeof request>;
export type RequestOf<Ask extends Request['ask']> = Request & { ask: Ask };

export const commandSchema = v.variant('type', [
  ...cardCommands,
  /** An Apple key by its ASCII code. */
  v.object({ type: v.literal('key'), code: integer(0, 127), down: v.boolean() }),
  /** The last key is still down. It repeats only while these come, so a release that arrives late doubles nothing. */
  v.object({ type: v.literal('key-held') }),
  v.object({ type: v.literal('apple-key'), key: v.picklist(['open', 'solid']), down: v.boolean() }),
  v.object({ type: v.literal('release-keys') }),
  /** Types on the //e at the pace that the guest reads. */
  v.object({ type: v.literal('type'), text: v.pipe(v.string(), v.maxLength(MAX_TYPED_LENGTH)) }),
  v.object({ type: v.literal('stop-typing') }),
  /** Downloads A2osX and boots a copy. The status follows it. */
  v.object({ type: v.literal('get-a2osx') }),
  v.object({ type: v.literal('cancel-a2osx') }),
  v.object({ type: v.literal('paddle'), paddle: integer(0, 3), position: integer(0, 255) }),
  v.object({ type: v.literal('button'), button: integer(0, 2), down: v.boolean() }),
  /** Bytes typed at chad's terminal. */
  v.object({ type: v.literal('serial'), bytes: typedBytes }),
  /** Bytes typed at the terminal that the //e's serial card is plugged into. */
  v.object({ type: v.literal('apple-serial'), bytes: typedBytes }),
  /** Plugs that card in. `port` is for telnet, and 0 takes any that is free. */
  v.object({ type: v.literal('plug'), plug: serialPlug, port: v.optional(integer(0, 0xffff)) }),
  /** chad's switches, one a bit. */
  v.object({ type: v.literal('switches'), value: integer(0, 0xffff) }),
  v.object({ type: v.literal('power'), machine, on: v.boolean() }),
  /** Control-Reset on the //e; the reset button on chad. */
  v.object({ type: v.literal('reset'), machine }),
  v.object({ type: v.literal('pause'), paused: v.boolean() }),
  v.object({ type: v.literal('speed'), speed }),
  /**
   * Without `bay` the image's content chooses one. A flash image always boots chad. A disk boots the //e
   * when all of its drives were empty, and otherwise leaves the running program alone.
   */
  v.object({ type: v.literal('mount'), path, bay: v.optional(bay) }),
  /** Changes that cannot reach their file are first copied to the library, unless `discard` is set. */
  v.object({ type: v.literal('eject'), bay, discard: v.optional(v.boolean()) }),
  /** Opens the file afresh, in this sector order if one is given. Unsaved changes are treated as `eject` treats them. */
  v.object({ type: v.literal('reload'), bay, order: v.optional(v.picklist(['dos', 'prodos'])) }),
  v.object({ type: v.literal('lock'), bay, locked: v.boolean() }),
  /**
   * Copies the image and goes on with the copy. An absolute path comes from a save dialog, and is replaced.
   * Anything else is a name in the library, which gets a number if it is taken.
   */
  v.object({ type: v.literal('save-as'), bay, path }),
  /** Whether to run at full speed while a floppy spins and nothing sounds. */
  v.object({ type: v.literal('fast-disk'), on: v.boolean() }),
  /** Restarts the //e from the disk in this drive. One in a second drive changes places with the first drive's. */
  v.object({ type: v.literal('boot'), bay }),
  /** The key for flash images, in decimal or after 0x. Empty to try the usual ones. */
  v.object({
    type: v.literal('flash-key'),
    key: v.pipe(v.string(), v.regex(/^(\d{0,40}|0x[\da-f]{1,40})$/i)),
  }),
  ...STATE_COMMANDS,
  /** Gets one `reply` with the same `id`. */
  v.object({ type: v.literal('request'), id: v.number(), request }),
  /** The page has drawn the last frame. The host sends no other until then, so none can queue. */
  v.object({ type: v.literal('frame-shown') }),
  /** The page has loaded, and needs the status, both pictures and the terminal's recent output. */
  v.object({ type: v.literal('hello') }),
]);
export type Command = v.InferOutput<typeof commandSchema>;

export interface ImageFile {
  name: string;
  path: string;
}

export interface MountedImage extends ImageFile {
  /** Format and size, such as "2MG, 800K". */
  description: string;
  writeProtected: boolean;
  /** Why the lock cannot be opened, if it cannot. */
  lockReason?: string;
  /** Restarting the //e takes that reason away. */
  lockedUntilRestart: boolean;
  /** For a floppy image made of sectors. */
  order?: SectorOrder;
  /** Why the image and its file have parted, if they have. */
  trouble?: string;
  /** There are changes that only `save-as` will keep: because of that trouble, or in a flash chip. */
  unsaved: boolean;
  /** The name to suggest for `save-as`. */
  copyName: string;
  /** The file is a copy in the user's library folder, and the original stays as it was. */
  inLibrary: boolean;
  /** It comes with Windfall. Ejecting a flash image brings chad's own Forth back. */
  builtIn: boolean;
  /** The guest has used it since the previous status. */
  active: boolean;
}

export interface MachineStatus {
  on: boolean;
  /** The measured clock rate. */
  megahertz: number;
}

export interface ChadStatus {
  /** Millions of instructions really run in a second. Waiting for input runs none. */
  mips: number;
  /** Unsigned cells, top last. */
  stacks: { data: number[]; return: number[] };
  /** The flash holds Windfall's own Forth, or a copy of it. */
  ourForth: boolean;
  cellBits: number;
  /** The key with which the flash boots, and the one that the user has set, as `flash-key` takes them. */
  key: string;
  chosenKey: string;
}

export interface SerialStatus {
  plug: SerialPlug;
  /** The guest has raised DTR. */
  open: boolean;
  /** The telnet port, whether or not it is in use. */
  port: number;
  /** Where telnet is listening, and who has the line, as HOST:PORT. */
  address?: string;
  caller?: string;
}

export interface Progress {
  done: number;
  total: number;
}

/** In bytes. A failure stays until the download is cancelled or tried again. */
export type DownloadStatus = Progress & { failure?: string };

export interface Status {
  /** Each is there only while it goes on. */
  pasting?: Progress;
  a2osx?: DownloadStatus;
  machines: Record<MachineId, MachineStatus>;
  chad: ChadStatus;
  serial: SerialStatus;
  cards: CardsStatus;
  paused: boolean;
  speed: Speed;
  fastDisk: boolean;
  bays: Record<BayId, MountedImage | null>;
  /** Images in the library folder, most recently changed first. */
  library: ImageFile[];
  paddles: number[];
  /** The rest hold one button, LED or switch a bit. */
  buttons: number;
  leds: number;
  switches: number;
}

export interface ScreenFrame {
  /** The video signal, for `decodeDots` in `view/composite.ts`. */
  dots: Uint8Array;
  /** The 24 lines of text on the screen, for screen readers. */
  text: string[];
}

export type FileEntry = Entry & { date?: string };

export interface Listing {
  kind: VolumeKind;
  /** The kind, as people write it. */
  system: string;
  label: string;
  totalBytes: number;
  freeBytes: number;
  entries: FileEntry[];
}

export type Preview =
  | { kind: 'text' | 'bytes'; text: string; whole: boolean }
  /** As in a `ScreenFrame`. */
  | { kind: 'screen'; dots: Uint8Array }
  /** The file is in a format that a browser shows. */
  | { kind: 'picture' };

export interface FileContent {
  hostName: string;
  bytes: Uint8Array;
  preview: Preview;
}

export interface Replies extends Record<Request['ask'], unknown> {
  list: Listing;
  debug: DebugReply;
  code: CodeReply;
  read: FileContent;
  /** Without `replace`, a file that is already there is left alone. */
  add: { path: string; written: boolean };
}

export type HostEvent =
  | StateEvent
  | { type: 'reply'; id: number; result?: unknown; error?: string }
  | { type: 'status'; status: Status }
  /** Holds only the pictures that have changed. `lcd` is 240 x 320 RGBA. Answer with `frame-shown`. */
  | { type: 'frame'; screen?: ScreenFrame; lcd?: Uint8Array }
  /** Left and right in turn, as little-endian 32-bit floats at `SAMPLE_RATE` (`view/sound.ts`). Long silence is not sent. */
  | { type: 'sound'; samples: Uint8Array }
  /** Bytes that chad has sent to its terminal. */
  | { type: 'serial'; bytes: Uint8Array }
  /** Bytes that the //e's serial card has sent to its terminal. */
  | { type: 'apple-serial'; bytes: Uint8Array }
  | { type: 'notice'; level: 'info' | 'error'; text: string };

/** What Electron's preload script puts at `window.windfall`. A page without it is in a browser. */
export interface DesktopBridge<DroppedFile> {
  send(command: Command): void;
  onEvent(listener: (event: HostEvent) => void): void;
  /** Hears what is chosen in the native menus. */
  onCommand(listener: (id: CommandId) => void): void;
  /** Ticks and greys their items. */
  showMenuState(state: MenuState): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
  /** Shows the system's save dialog. Undefined if the user cancels it. */
  chooseSavePath(suggestedName: string): Promise<string | undefined>;
}
