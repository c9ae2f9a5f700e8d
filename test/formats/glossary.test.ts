import { expect, test } from 'vitest';
import { isGlossary, readGlossary } from '../../src/formats/glossary.js';
import { scratchFile } from '../support/files.js';
import { readWith } from '../support/reading.js';
import { SAVINGS } from '../support/savings.js';

const SAMPLE = `<dl url="https://a.example/terms" lang="en">Café terms
<dt><a href="https://a.example/crema">Crema</a>
<dd>Foam on an espresso &amp; its kin.
<dd>Kinds:<ul><li>thick<li>thin</ul>
<dt>Caffè latte
<dt>Latte
<dd>Coffee with <b>milk</b>.
</dl>
`;

const read = (text: string | Buffer, options = {}) =>
  readWith(readGlossary, scratchFile('cafe.md', text), options);

test('terms become entries, with their definitions and links', async () => {
  const { lexicons, entries, synsets } = await read(SAMPLE);
  expect(isGlossary(SAMPLE)).toBe(true);
  expect(lexicons).toMatchObject([
    { id: 'cafe', label: 'Café terms', language: 'en', url: 'https://a.example/terms' },
  ]);
  expect(entries[0]).toMatchObject({
    lemma: { text: 'Crema' },
    senses: [{ meta: { source: 'https://a.example/crema' } }],
  });
  expect(synsets).toMatchObject([
    { definitions: [{ text: 'Foam on an espresso & its kin.' }, { text: 'Kinds: thick thin' }] },
    { members: { length: 2 }, definitions: [{ text: 'Coffee with milk.' }] },
  ]);
});

test.each(SAVINGS)('%s reads like the clean file', async (_name, save) => {
  expect((await read(save(SAMPLE))).content).toBe((await read(SAMPLE)).content);
});

test('a missing language is a warning, and a definition without a term an error', async () => {
  const { findings } = await read('<dl>\n<dd>lost\n<dt>Crema\n</dl>');
  expect(findings).toMatchObject([{ code: 'W005' }, { code: 'E002', line: 2 }]);
});

test('nesting past the limit is refused', async () => {
  await expect(read(`<dl><dt>${'<span>'.repeat(100_000)}`)).rejects.toThrow('limit of 100 (--max-depth)');
});
