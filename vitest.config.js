import { defineConfig } from 'vitest/config';

const project = (name, include, exclude, minutes) => ({
  test: { name, include, exclude, testTimeout: minutes * 60_000, hookTimeout: 600_000 },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.js',
    maxWorkers: Number(process.env.LEMONGROVE_TEST_WORKERS ?? 2),
    projects: [
      project('main', ['test/**/*.test.ts'], ['test/browser/**', 'test/corpus/**'], 2),
      project('browser', ['test/browser/**/*.test.ts'], [], 3),
      project('corpus', ['test/corpus/**/*.test.ts'], [], 10),
    ],
  },
});
