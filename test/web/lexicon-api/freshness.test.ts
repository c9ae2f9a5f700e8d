import { afterAll, expect, test } from 'vitest';
import { testApp } from '../../support/app.js';
import { cli } from '../../support/cli.js';
import { scratchFile } from '../../support/files.js';
import { GRAFT, idOf, openOrchard } from '../../support/orchard.js';

const { dataDir, store } = await openOrchard();
store.close();
const app = await testApp(dataDir);
afterAll(() => app.close());

const get = async (path: string) => (await app.inject(path)).json();
const QUERY = encodeURIComponent('ASK { ?form ontolex:writtenRep ?word FILTER(STR(?word) = "nashi") }');

const readAll = async () => ({
  lookup: (await get('/api/v1/lookup?q=nashi')).results.length,
  suggest: (await get('/api/v1/suggest?q=nash')).suggestions.length,
  words: (await get('/words?form=nashi')).meta.total,
  lexicons: (await get('/lexicons')).meta.total,
  lemmas: (await get(`/id/orchard/${idOf('pear')}?format=json`)).lemmas.includes('nashi'),
  compare: (await app.inject(`/api/v1/compare?a=graft-yellow&b=${idOf('thing')}`)).statusCode,
  sparql: (await get(`/sparql?query=${QUERY}`)).boolean,
});

test('every surface follows what another process adds and removes', async () => {
  const without = {
    lookup: 0,
    suggest: 0,
    words: 0,
    lexicons: 2,
    lemmas: false,
    compare: 404,
    sparql: false,
  };
  expect(await readAll()).toEqual(without);
  await cli(dataDir, 'add', scratchFile('graft.xml', GRAFT));
  expect(await readAll()).toEqual({
    lookup: 1,
    suggest: 1,
    words: 1,
    lexicons: 3,
    lemmas: true,
    compare: 200,
    sparql: true,
  });
  await cli(dataDir, 'remove', 'graft');
  expect(await readAll()).toEqual(without);
});
