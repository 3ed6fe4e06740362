import { UserError } from '../../errors.ts';

/** Each way in which a file operation fails, with the error code that ProDOS gives for it. */
const PRODOS_CODES = {
  unreadable: 0x27,
  'write-protected': 0x2b,
  'bad-name': 0x40,
  'directory-not-found': 0x44,
  'file-not-found': 0x46,
  exists: 0x47,
  'volume-full': 0x48,
  'directory-full': 0x49,
  'wrong-kind': 0x4b,
  'too-large': 0x4d,
  locked: 0x4e,
  'not-empty': 0x4e,
  damaged: 0x51,
  'no-file-system': 0x52,
  'bad-value': 0x53,
} as const;

export type Fault = keyof typeof PRODOS_CODES;

export class FileSystemError extends UserError {
  constructor(
    readonly fault: Fault,
    message: string,
  ) {
    super(message);
  }

  get prodosCode(): number {
    return PRODOS_CODES[this.fault];
  }
}

export class DamageError extends FileSystemError {
  constructor(
    readonly finding: string,
    fault: 'damaged' | 'unreadable' = 'damaged',
  ) {
    super(fault, fault === 'damaged' ? `the volume is damaged: ${finding}` : finding);
  }
}

export const notFound = (path: string): FileSystemError =>
  new FileSystemError('file-not-found', `there is no file ${path}`);

export const noDirectory = (path: string): FileSystemError =>
  new FileSystemError('directory-not-found', `there is no directory ${path}`);

export const alreadyExists = (path: string): FileSystemError =>
  new FileSystemError('exists', `${path} already exists`);

export const isLocked = (path: string): FileSystemError => new FileSystemError('locked', `${path} is locked`);

export const isDirectory = (path: string): FileSystemError =>
  new FileSystemError('wrong-kind', `${path} is a directory`);

export const notEmpty = (path: string): FileSystemError =>
  new FileSystemError('not-empty', `the directory ${path} is not empty`);

export const noResourceFork = (path: string): FileSystemError =>
  new FileSystemError('wrong-kind', `${path} has no resource fork`);

export const volumeFull = (): FileSystemError => new FileSystemError('volume-full', 'the volume is full');

/** Runs a write that replaces a file, and explains a lack of room, which may otherwise be a surprise. */
export function replacing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof FileSystemError) || error.fault !== 'volume-full') throw error;
    const reason = `the old ${path} is kept until the new one is written, so removing it first may make room`;
    throw new FileSystemError('volume-full', `${error.message} (${reason})`);
  }
}
