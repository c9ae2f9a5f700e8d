import { expect, test } from 'vitest';
import { isIliFile, readIliFile } from '../../src/formats/ili.js';
import { scratchFile } from '../support/files.js';
import { readWith } from '../support/reading.js';
import { SAVINGS } from '../support/savings.js';
import { turtle } from '../support/stores.js';

const SAMPLE = 'ILI\tDefinition\tStatus\ni1\ta café\tprovisional\ni2\t\tdeprecated\ni3\n';
const read = (text: string | Buffer) => readWith(readIliFile, scratchFile('a.tsv', text));

test('each id has its status and definition', async () => {
  expect(isIliFile(SAMPLE)).toBe(true);
  expect((await read(SAMPLE)).triples).toEqual(
    turtle(
      'ili:i1 wn:status "provisional"; skos:definition "a café"@en . ili:i2 wn:status "deprecated" . ili:i3 wn:status "active" .',
    ),
  );
});

test.each([...SAVINGS, ['semicolons', (text: string) => text.replaceAll('\t', ';')]])(
  '%s reads like the clean file',
  async (_name, save) => {
    expect((await read(save(SAMPLE))).content).toBe((await read(SAMPLE)).content);
  },
);

test('a malformed id is an error on its line', async () => {
  expect((await read(`${SAMPLE}x4\tjunk\n`)).findings).toMatchObject([{ code: 'E002', id: 'x4', line: 5 }]);
});
