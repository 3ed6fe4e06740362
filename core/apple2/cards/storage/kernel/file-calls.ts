/** OPEN, and the calls that name an open file by its reference number. Each takes effect on the disk at once. */
import { BLOCK_SIZE } from '../../../../media/block-device.ts';
import { ACCESS, MAX_EOF, STORAGE } from '../../../../media/fs/prodos/layout.ts';
import type { Context, OpenFile } from './context.ts';
import { CallError, codeOf, ErrorCode } from './errors.ts';
import { Global } from './global-page.ts';
import type { Call, Parameters } from './parameters.ts';

const REFERENCE = 1;
const OPEN_PATH = 1;
const OPEN_BUFFER = 3;
const OPEN_REFERENCE = 5;
const NEWLINE_MASK = 2;
const NEWLINE = 3;
const DATA = 2;
const REQUESTED = 4;
const TRANSFERRED = 6;
const POSITION = 2;
const BUFFER = 2;

const BUFFER_SIZE = 1024;
const NO_BUFFER = 0;
const ALL_FILES = 0;

function fileOf({ files }: Context, parameters: Parameters): OpenFile {
  const file = files[parameters.get(REFERENCE, 1) - 1];
  if (!file) throw new CallError(ErrorCode.badReference);
  return file;
}

function eofOf({ locate }: Context, file: OpenFile): number {
  const { volume, path } = locate(file.fullPath);
  return volume.getInfo(path).eof;
}

function requireBuffer({ page }: Context, buffer: number): void {
  if (buffer === NO_BUFFER) return;
  if (buffer & 0xff || buffer < 0x800) throw new CallError(ErrorCode.badBuffer);
  page.requireFree(buffer, BUFFER_SIZE);
}

function setBuffer({ page, dma, files }: Context, file: OpenFile, buffer: number): void {
  if (file.buffer !== NO_BUFFER) page.markUsed(file.buffer, BUFFER_SIZE, false);
  file.buffer = buffer;
  if (buffer !== NO_BUFFER) page.markUsed(buffer, BUFFER_SIZE, true);
  dma.put(Global.buffers + 2 * files.indexOf(file), 2, buffer);
}

/** A file that can be written may be open only once. */
function open(context: Context, parameters: Parameters): void {
  const { files, dma } = context;
  const { volume, path, fullPath } = context.locate(parameters.path(OPEN_PATH));
  const { storage, access } = volume.getInfo(path);
  if (files.some((file) => file?.fullPath === fullPath && file.access & ACCESS.write)) {
    throw new CallError(ErrorCode.fileIsOpen);
  }
  const index = files.indexOf(null);
  if (index < 0) throw new CallError(ErrorCode.tooManyFiles);
  const directory = storage >= STORAGE.directory;
  if (!directory && storage > STORAGE.tree) throw new CallError(ErrorCode.wrongKind);
  const buffer = parameters.get(OPEN_BUFFER, 2);
  requireBuffer(context, buffer);
  const file: OpenFile = {
    fullPath,
    mark: 0,
    access: access & (directory ? ACCESS.read : ACCESS.read | ACCESS.write),
    buffer: NO_BUFFER,
    level: dma.fetch(Global.level, 1),
    newlineMask: 0,
    newline: 0,
  };
  files[index] = file;
  setBuffer(context, file, buffer);
  parameters.set(OPEN_REFERENCE, 1, index + 1);
}

function newline(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  file.newlineMask = parameters.get(NEWLINE_MASK, 1);
  file.newline = parameters.get(NEWLINE, 1);
}

function read(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  const [address, requested] = [parameters.get(DATA, 2), parameters.get(REQUESTED, 2)];
  parameters.set(TRANSFERRED, 2, 0);
  if ((file.access & ACCESS.read) === 0) throw new CallError(ErrorCode.denied);
  const { volume, path } = context.locate(file.fullPath);
  const bytes = volume.readAt(path, file.mark, requested);
  if (bytes.length === 0 && file.mark >= volume.getInfo(path).eof) throw new CallError(ErrorCode.endOfFile);
  if (file.buffer !== NO_BUFFER) context.page.requireFree(address, bytes.length);
  const end = file.newlineMask ? bytes.findIndex((byte) => (byte & file.newlineMask) === file.newline) : -1;
  const taken = end < 0 ? bytes : bytes.subarray(0, end + 1);
  context.dma.store(address, taken);
  file.mark += taken.length;
  parameters.set(TRANSFERRED, 2, taken.length);
}

/** On a full volume, as many blocks as fit are written. */
function write(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  const [address, requested] = [parameters.get(DATA, 2), parameters.get(REQUESTED, 2)];
  const start = file.mark;
  try {
    if ((file.access & ACCESS.write) === 0) throw new CallError(ErrorCode.denied);
    const { volume, path } = context.locate(file.fullPath);
    if (start + requested > MAX_EOF) throw new CallError(ErrorCode.outOfRange);
    if (file.buffer !== NO_BUFFER) context.page.requireFree(address, requested);
    const bytes = context.dma.bytes(address, requested);
    const writeUpTo = (end: number): void => {
      volume.writeAt(path, file.mark, bytes.subarray(file.mark - start, end - start));
      file.mark = Math.min(end, start + requested);
    };
    try {
      writeUpTo(start + requested);
    } catch (error) {
      if (codeOf(error) !== ErrorCode.volumeFull) throw error;
      while (file.mark < start + requested) writeUpTo(file.mark - (file.mark % BLOCK_SIZE) + BLOCK_SIZE);
    }
  } finally {
    parameters.set(TRANSFERRED, 2, file.mark - start);
  }
}

/** Reference 0 stands for every file opened at the present level or above. */
function filesOf(context: Context, parameters: Parameters): OpenFile[] {
  if (parameters.get(REFERENCE, 1) !== ALL_FILES) return [fileOf(context, parameters)];
  const level = context.dma.fetch(Global.level, 1);
  return context.files.filter((file): file is OpenFile => file !== null && file.level >= level);
}

function close(context: Context, parameters: Parameters): void {
  for (const file of filesOf(context, parameters)) {
    setBuffer(context, file, NO_BUFFER);
    context.files[context.files.indexOf(file)] = null;
  }
}

function setMark(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  const position = parameters.get(POSITION, 3);
  if (position > eofOf(context, file)) throw new CallError(ErrorCode.outOfRange);
  file.mark = position;
}

function setEof(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  if ((file.access & ACCESS.write) === 0) throw new CallError(ErrorCode.denied);
  const { volume, path } = context.locate(file.fullPath);
  const eof = parameters.get(POSITION, 3);
  volume.setEof(path, eof);
  file.mark = Math.min(file.mark, eof);
}

function moveBuffer(context: Context, parameters: Parameters): void {
  const file = fileOf(context, parameters);
  const buffer = parameters.get(BUFFER, 2);
  requireBuffer(context, buffer);
  setBuffer(context, file, buffer);
}

export const fileCalls = (context: Context): Record<number, Call> => ({
  0xc8: [3, (parameters) => open(context, parameters)],
  0xc9: [3, (parameters) => newline(context, parameters)],
  0xca: [4, (parameters) => read(context, parameters)],
  0xcb: [4, (parameters) => write(context, parameters)],
  0xcc: [1, (parameters) => close(context, parameters)],
  // FLUSH finds nothing waiting, and only checks the reference number.
  0xcd: [1, (parameters) => void filesOf(context, parameters)],
  0xce: [2, (parameters) => setMark(context, parameters)],
  0xcf: [2, (parameters) => parameters.set(POSITION, 3, fileOf(context, parameters).mark)],
  0xd0: [2, (parameters) => setEof(context, parameters)],
  0xd1: [2, (parameters) => parameters.set(POSITION, 3, eofOf(context, fileOf(context, parameters)))],
  0xd2: [2, (parameters) => moveBuffer(context, parameters)],
  0xd3: [2, (parameters) => parameters.set(BUFFER, 2, fileOf(context, parameters).buffer)],
});
