/** A browser's way into and out of the library folder. */
import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, renameSync, rmSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { messageOf, UserError } from '../../core/errors.ts';
import { ImageFile } from '../files/image-file.ts';
import { safeName } from '../files/paths.ts';
import { reasonOf } from '../files/system-errors.ts';
import type { Library } from '../host/library.ts';

/** A file that no bay would take is not kept. One with no marks of its own may still suit the bay that it was dropped on. */
function checkIsImage(path: string, name: string): void {
  const failures = [undefined, 'blocks' as const].flatMap((as) => {
    try {
      ImageFile.open(path, { readOnly: true, as }).close();
      return [];
    } catch (error) {
      return [messageOf(error).replace(path, () => name)];
    }
  });
  if (failures.length === 2) throw new UserError(failures[0]);
}

/** Copies the request's body into the library, and returns its path there. */
export async function receiveImage(
  library: Library,
  name: string,
  request: IncomingMessage,
): Promise<string> {
  const draft = join(dirname(library.newPath(name)), `.${randomUUID()} ${safeName(name)}`);
  try {
    await pipeline(request, createWriteStream(draft, { flags: 'wx' })).catch((error: unknown) => {
      throw new UserError(`cannot copy ${name} to the library: ${reasonOf(error)}`);
    });
    checkIsImage(draft, name);
    const path = library.newPath(name);
    renameSync(draft, path);
    return path;
  } finally {
    rmSync(draft, { force: true });
  }
}

export async function sendImage(library: Library, name: string, response: ServerResponse): Promise<void> {
  const file = library.list().find((candidate) => candidate.name === name);
  if (!file) throw new UserError(`the library has no ${name}`);
  const encodedName = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  response.writeHead(200, {
    'Content-Type': 'application/octet-stream',
    'Content-Length': statSync(file.path).size,
    'Content-Disposition': `attachment; filename*=UTF-8''${encodedName}`,
  });
  await pipeline(createReadStream(file.path), response);
}
