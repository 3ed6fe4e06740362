/** The calls that name a file by its path. */
import { countedBytes } from '../../../../ascii.ts';
import { PRODOS_TYPES } from '../../../../media/fs/file-types.ts';
import { ACCESS, STORAGE } from '../../../../media/fs/prodos/layout.ts';
import type { Context } from './context.ts';
import { CallError, ErrorCode } from './errors.ts';
import { Global } from './global-page.ts';
import { type Call, type Parameters } from './parameters.ts';
import type { Place } from './volumes.ts';

// CREATE, SET_FILE_INFO and GET_FILE_INFO share the start of their lists.
const PATH = 1;
const ACCESS_BITS = 3;
const FILE_TYPE = 4;
const AUX_TYPE = 5;
const STORAGE_TYPE = 7;
const NEW_FILE_CREATED = 8;
const BLOCKS_USED = 8;
const MODIFIED = 10;
const CREATED = 14;
const NEW_PATH = 3;

const RESERVED_ACCESS = 0x18;
const LONGEST_PREFIX = 64;

const attributes = (parameters: Parameters): { access: number; fileType: number; auxType: number } => ({
  access: parameters.get(ACCESS_BITS, 1),
  fileType: parameters.get(FILE_TYPE, 1),
  auxType: parameters.get(AUX_TYPE, 2),
});

function create({ locate, page }: Context, parameters: Parameters): void {
  const { volume, path } = requireEntry(locate(parameters.path(PATH)));
  const storage = parameters.get(STORAGE_TYPE, 1);
  if (volume.find(path)) throw new CallError(ErrorCode.exists);
  if (storage === STORAGE.directory) volume.makeDirectory(path);
  else if (storage <= STORAGE.tree) volume.write(path, new Uint8Array(0));
  else throw new CallError(ErrorCode.wrongKind);
  const { access, fileType, auxType } = attributes(parameters);
  const created = parameters.getTime(NEW_FILE_CREATED) ?? page.now();
  volume.setInfo(path, {
    access: access | ACCESS.backup,
    fileType: storage === STORAGE.directory ? PRODOS_TYPES.DIR : fileType,
    auxType,
    created,
    modified: page.now(),
  });
}

function requireClosed({ files }: Context, { fullPath }: Place): void {
  if (files.some((file) => file?.fullPath === fullPath)) throw new CallError(ErrorCode.fileIsOpen);
}

/** The volume directory has no entry to change. */
function requireEntry(place: Place): Place {
  if (place.path === '/') throw new CallError(ErrorCode.badPath);
  return place;
}

function destroy(context: Context, parameters: Parameters): void {
  const place = requireEntry(context.locate(parameters.path(PATH)));
  requireClosed(context, place);
  place.volume.remove(place.path);
}

function rename(context: Context, parameters: Parameters): void {
  const { volumes, files } = context;
  const place = context.locate(parameters.path(PATH));
  const { volume, path, fullPath } = place;
  const { storage } = volume.getInfo(path);
  const names = volumes.names(parameters.path(NEW_PATH));
  const newPath = `/${names.join('/')}`;
  const folderOf = (full: string): string => full.slice(0, full.lastIndexOf('/'));
  if (newPath === fullPath) return;
  if (folderOf(newPath) !== folderOf(fullPath)) throw new CallError(ErrorCode.badPath);
  const within = (other: string): boolean => `${other}/`.startsWith(`${fullPath}/`);

  if (path === '/') {
    if (files.some((file) => file && within(file.fullPath))) throw new CallError(ErrorCode.fileIsOpen);
    volume.setLabel(names[0]);
    return;
  }
  const to = `/${names.slice(1).join('/')}`;
  if (volume.find(to)) throw new CallError(ErrorCode.exists);
  if (storage !== STORAGE.directory) requireClosed(context, place);
  volume.rename(path, to);
  volume.setInfo(to, { access: volume.getInfo(to).access | ACCESS.backup });
  for (const file of files) {
    if (file && within(file.fullPath)) file.fullPath = newPath + file.fullPath.slice(fullPath.length);
  }
}

function setFileInfo({ locate, page, dma }: Context, parameters: Parameters): void {
  const { volume, path } = requireEntry(locate(parameters.path(PATH)));
  volume.getInfo(path);
  const { access, fileType, auxType } = attributes(parameters);
  if (access & RESERVED_ACCESS) throw new CallError(ErrorCode.denied);
  const backup = ACCESS.backup & ~dma.fetch(Global.backupBit, 1);
  const modified = parameters.getTime(MODIFIED) ?? page.now();
  volume.setInfo(path, { access: access | backup, fileType, auxType, modified });
}

function getFileInfo({ locate }: Context, parameters: Parameters): void {
  const { volume, path } = locate(parameters.path(PATH));
  const info = volume.getInfo(path);
  parameters.set(ACCESS_BITS, 1, info.access);
  parameters.set(FILE_TYPE, 1, info.fileType);
  parameters.set(AUX_TYPE, 2, info.auxType);
  parameters.set(STORAGE_TYPE, 1, info.storage);
  parameters.set(BLOCKS_USED, 2, info.blocksUsed);
  parameters.setTime(MODIFIED, info.modified);
  parameters.setTime(CREATED, info.created);
}

export function changePrefix({ volumes, dma }: Context, prefix: string): void {
  volumes.prefix = prefix;
  // ProDOS keeps its prefix at the end of a page, and this is where it starts.
  dma.put(Global.hasPrefix, 1, prefix === '' ? 0 : -(prefix.length + 1));
}

function setPrefix(context: Context, parameters: Parameters): void {
  const text = parameters.path(PATH);
  if (text === '' || text === '/') return changePrefix(context, '');
  const { volume, path, fullPath } = context.locate(text);
  const { storage } = volume.getInfo(path);
  if (storage !== STORAGE.directory && storage !== STORAGE.volumeHeader)
    throw new CallError(ErrorCode.wrongKind);
  if (fullPath.length >= LONGEST_PREFIX) throw new CallError(ErrorCode.badPath);
  changePrefix(context, fullPath);
}

function getPrefix({ volumes, page, dma }: Context, parameters: Parameters): void {
  const buffer = parameters.get(PATH, 2);
  page.requireFree(buffer, LONGEST_PREFIX + 1);
  dma.store(buffer, countedBytes(volumes.prefix && `${volumes.prefix}/`));
}

export const pathCalls = (context: Context): Record<number, Call> => ({
  0xc0: [7, (parameters) => create(context, parameters)],
  0xc1: [1, (parameters) => destroy(context, parameters)],
  0xc2: [2, (parameters) => rename(context, parameters)],
  0xc3: [7, (parameters) => setFileInfo(context, parameters)],
  0xc4: [10, (parameters) => getFileInfo(context, parameters)],
  0xc6: [1, (parameters) => setPrefix(context, parameters)],
  0xc7: [1, (parameters) => getPrefix(context, parameters)],
});
