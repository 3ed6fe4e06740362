import { FileSystemError } from '../../../../media/fs/errors.ts';

export const ErrorCode = {
  badCall: 0x01,
  badParameterCount: 0x04,
  tooManyHandlers: 0x25,
  ioError: 0x27,
  noDevice: 0x28,
  writeProtected: 0x2b,
  badPath: 0x40,
  tooManyFiles: 0x42,
  badReference: 0x43,
  noVolume: 0x45,
  exists: 0x47,
  volumeFull: 0x48,
  wrongKind: 0x4b,
  endOfFile: 0x4c,
  outOfRange: 0x4d,
  denied: 0x4e,
  fileIsOpen: 0x50,
  notProdos: 0x52,
  badValue: 0x53,
  badBuffer: 0x56,
  duplicateVolume: 0x57,
} as const;

export class CallError extends Error {
  constructor(readonly code: number) {
    super(`ProDOS error ${code}`);
  }
}

/** Whatever the host fails with, the guest sees an I/O error. */
export function codeOf(error: unknown): number {
  if (error instanceof CallError) return error.code;
  return error instanceof FileSystemError ? error.prodosCode : ErrorCode.ioError;
}
