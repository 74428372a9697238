import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const { versionConstants } = createRequire(import.meta.url)('./main/launcher/sources.cjs');

/** Without timings, Vitest starts with the largest files. This small one takes minutes. */
const LONGEST = 'policies/benchmarks.test.ts';

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLongest = ({ moduleId }: TestSpecification) => Number(moduleId.endsWith(LONGEST));
    return (await super.sort(files)).sort((a, b) => isLongest(b) - isLongest(a));
  }
}

export default defineConfig({
  define: versionConstants(),
  test: {
    include: ['test/**/*.test.ts'],
    sequence: { sequencer: LongestFirst },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    css: { include: [/report\.css/] },
    reporters: ['default', './test/e2e/skip-reporter.ts'],
  },
});
