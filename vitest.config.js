import { defineConfig } from 'vitest/config';

const CLEAN_UP = 'test/support/after-each-file.ts';

const project = (name, include, exclude, minutes, more = {}) => ({
  test: {
    name,
    include,
    exclude,
    testTimeout: minutes * 60_000,
    hookTimeout: 600_000,
    isolate: false,
    env: { LEMONGROVE_TEST_SUITE: name },
    setupFiles: [CLEAN_UP],
    ...more,
  },
});

const testsIn = (folders) => `test/${folders}/**/*.test.ts`;

/** What needs the whole of WordNet, tries many random cases, fills a limit or executes the manual. */
const SLOW = ['test/**/*.slow.test.ts', testsIn('{docs,fuzz,limits}')];
const NEED_POSTGRES = [testsIn('postgres'), 'test/**/*.postgres.test.ts'];
/** What needs more than a clone: a browser, the corpus, the npm registry or PostgreSQL. */
const NEED_MORE = [testsIn('{browser,corpus,install}'), ...NEED_POSTGRES];
/** The tests of sessions, learners and rooms run on SQLite, and again in the `postgres` project. */
const STATEFUL = [testsIn('{state,learners,classes}'), testsIn('web/{classes,game,learners,rooms}')];

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.js',
    maxWorkers: Number(process.env.LEMONGROVE_TEST_WORKERS ?? 2),
    projects: [
      project('quick', ['test/**/*.test.ts'], [...SLOW, ...NEED_MORE], 2),
      project('slow', SLOW, NEED_MORE, 2),
      project('browser', [testsIn('browser')], [], 3),
      // A process for each file gives the memory of a whole wordnet back.
      project('corpus', [testsIn('corpus')], [], 10, { isolate: true }),
      project('install', [testsIn('install')], [], 10),
      project('postgres', [...STATEFUL, ...NEED_POSTGRES], [], 3, {
        globalSetup: 'test/support/postgres-setup.ts',
        setupFiles: [CLEAN_UP, 'test/support/use-postgres.ts'],
      }),
    ],
  },
});
