import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const root = import.meta.dirname.replaceAll('\\', '/').replace(/[^\w/]/g, '\\$&');

/** The browser's specs take longest and mostly wait, so the other tests run beside them. */
class BrowserFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.includes('/e2e/') ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These only catch hangs: no test asserts a speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true },
    maxWorkers: '100%',
    sequence: { sequencer: BrowserFirst },
    // Node loads the source itself, since Vitest's own imports would cost the emulator most of its speed.
    execArgv: ['--import', 'tsx'],
    server: { deps: { external: [new RegExp(`${root}/(core|main|scripts)/`)] } },
    // Each worker then compiles it, and builds the ROMs, once for all of its test files.
    isolate: false,
  },
});
