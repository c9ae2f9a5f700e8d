import { inject } from 'vitest';

// Run before each file of the `postgres` project, and so only there.
const url = inject('postgresUrl');
if (!url) throw new Error('The postgres project has no cluster.');
process.env.LEMONGROVE_TEST_POSTGRES = url;
