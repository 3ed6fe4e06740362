import { defineConfig } from 'vitest/config';

const root = import.meta.dirname.replaceAll('\\', '/').replace(/[^\w/]/g, '\\$&');

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These only catch hangs: no test asserts a speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true },
    maxWorkers: '100%',
    // Node loads the source itself, since Vitest's own imports would cost the emulator most of its speed.
    execArgv: ['--import', 'tsx'],
    server: { deps: { external: [new RegExp(`${root}/(core|main|scripts)/`)] } },
    // Each worker then compiles it, and builds the ROMs, once for all of its test files.
    isolate: false,
  },
});
