/** Installs and builds whatever is missing or stale. It runs before any package is there, so it uses only Node. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const SOURCES = ['core', 'main', 'renderer', 'roms', 'scripts'];
const BUILD_STAMP = join(ROOT, 'dist/.sources');

/** @param {string} path */
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** @param {string} command @param {string[]} args */
function run(command, args) {
  // Only a shell can start npm.cmd.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

/** npm records what it installed in node_modules/.package-lock.json. Optional packages are for other systems. */
function isInstalled() {
  /** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
  const packagesIn = (path) => JSON.parse(read(join(ROOT, path)) || '{}').packages ?? {};
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function sourcesDigest() {
  const files = SOURCES.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true }),
  )
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash('sha256');
  for (const file of [join(ROOT, 'package.json'), join(ROOT, 'package-lock.json'), ...files.sort()]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

// npm itself passes --installed, as the last step of an installation.
if (!process.argv.includes('--installed') && !isInstalled())
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']);

const digest = sourcesDigest();
if (process.argv.includes('--force') || read(BUILD_STAMP) !== digest) {
  run(process.execPath, ['--import', 'tsx', 'scripts/build.ts']);
  writeFileSync(BUILD_STAMP, digest);
}
