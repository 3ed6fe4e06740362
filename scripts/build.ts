/** Builds dist/. Name some of `roms`, `main` and `renderer` to build only those. */
import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { UserError } from '../core/errors.ts';
import { RUNTIME_FILE } from '../core/lang/acos/runtime.ts';
import { writeAtomically } from '../main/files/atomic.ts';
import { acosRuntime } from './acos.ts';
import { IMAGE_BUILDERS } from './images.ts';
import { ROM_BUILDERS } from './roms.ts';

const inProject = (path: string): string => join(import.meta.dirname, '..', path);

function buildRoms(): void {
  mkdirSync(inProject('dist/roms'), { recursive: true });
  for (const [name, make] of Object.entries(ROM_BUILDERS))
    writeAtomically(inProject(`dist/roms/${name}.bin`), make());
  for (const [name, make] of Object.entries(IMAGE_BUILDERS))
    writeAtomically(inProject(`dist/roms/${name}`), make());
  writeAtomically(inProject(`dist/roms/${RUNTIME_FILE}`), Buffer.from(JSON.stringify(acosRuntime())));
}

/** All the bundles lie in one folder, from which they find the rest of dist/. Packages stay outside, unless `whole`. */
function nodeBundle(input: string[], extension: 'js' | 'mjs' | 'cjs', whole = false): InlineConfig {
  const fileNames = `[name].${extension}`;
  return {
    configFile: false,
    root: inProject('.'),
    logLevel: 'warn',
    ssr: whole ? { noExternal: true } : {},
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/main',
      emptyOutDir: false,
      rolldownOptions: {
        input: input.map(inProject),
        external: ['electron'],
        optimization: { inlineConst: { mode: 'all', pass: 3 } },
        output: {
          format: extension === 'cjs' ? 'cjs' : 'es',
          entryFileNames: fileNames,
          chunkFileNames: fileNames,
          codeSplitting: !whole,
          // V8 folds a `const` into the code that reads it, but must load a `var` each time.
          topLevelVar: false,
        },
      },
    },
  };
}

async function buildMain(): Promise<void> {
  rmSync(inProject('dist/main'), { recursive: true, force: true });
  await build(nodeBundle(['main/cli/windfall.ts', 'main/desktop/desktop.ts'], 'js'));
  await build(nodeBundle(['main/host/worker.ts'], 'mjs', true));
  await build(nodeBundle(['main/desktop/preload.ts'], 'cjs'));
  chmodSync(inProject('dist/main/windfall.js'), 0o755);
}

const PARTS: Record<string, () => unknown> = {
  roms: buildRoms,
  main: buildMain,
  renderer: () => build({ configFile: inProject('renderer/vite.config.ts'), logLevel: 'warn' }),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
try {
  rmSync(inProject('dist/.sources'), { force: true });
  for (const part of chosen) {
    if (!Object.hasOwn(PARTS, part)) throw new UserError(`the build has no part called ${part}`);
    await PARTS[part]();
  }
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
