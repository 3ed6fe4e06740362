/** Programs and files that some tests need and the project does not carry. */
import { copyFileSync, chmodSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { onTestFinished, type TestContext } from 'vitest';

/** A file under WINDFALL_OUTSIDE, if it is there. */
export function findOutside(path: string) {
  const root = process.env.WINDFALL_OUTSIDE;
  return root && existsSync(join(root, path)) ? join(root, path) : undefined;
}

export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find((path) => existsSync(path));
}

/** The path of the first of these programs that is installed. Without one the test skips, or fails in CI. */
export function needProgram(context: TestContext, ...names: string[]) {
  const path = findProgram(...names);
  if (path) return path;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI must run every test`);
  return context.skip(`${names[0]} is not installed`);
}

/** A folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'windfall-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A writable copy of a file under WINDFALL_OUTSIDE, such as "chad/myapp/myapp.bin". Without it the test skips. */
export function needOutside(context: TestContext, path: string) {
  const original = findOutside(path);
  if (!original) return context.skip(`${path} is not under WINDFALL_OUTSIDE`);
  const copy = join(scratchFolder(), basename(path));
  copyFileSync(original, copy);
  chmodSync(copy, 0o644);
  return copy;
}
