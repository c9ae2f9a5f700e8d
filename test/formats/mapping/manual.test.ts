import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../../src/package.js';
import { canonicalGraph } from '../../support/graphs.js';
import { loadLmf } from '../../support/lmf.js';
import { turtle } from '../../support/stores.js';

const manual = readFileSync(packagePath('docs', 'data-model.md'), 'utf8');
const example = (language: string) => manual.split(`\`\`\`${language}\n`)[1]!.split('```')[0]!;

it("gives exactly the triples of the manual's example", async () => {
  const { triples } = await loadLmf(example('xml'));
  const shown = turtle(`@prefix : </id/grove/> . ${example('turtle')}`);
  expect(await canonicalGraph(triples)).toEqual(await canonicalGraph(shown));
});
