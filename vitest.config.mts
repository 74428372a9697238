import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

const { versionConstants } = createRequire(import.meta.url)('./main/launcher/sources.cjs');

export default defineConfig({
  define: versionConstants(),
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    css: { include: [/report\.css/] },
    reporters: ['default', './test/e2e/skip-reporter.ts'],
  },
});
