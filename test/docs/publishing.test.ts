import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package.js';
import { cli, spawnCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';

const WORDS = `<LexicalResource>
  <Lexicon id="words" label="Words" language="en" email="a@a.example" license="CC0" version="1">
    <LexicalEntry id="w"><Lemma writtenForm="lemon" partOfSpeech="n"/><Sense id="s" synset="c"/></LexicalEntry>
    <Synset id="c" ili="" partOfSpeech="n"/>
  </Lexicon>
</LexicalResource>`;

const doc = (name: string) => readFileSync(packagePath('docs', name), 'utf8');

test('every example of the publishing guide runs', async () => {
  const [dataDir, cwd] = [scratchFolder(), scratchFolder()];
  scratchFile('words.xml', WORDS, cwd);
  for (const [, name, text] of doc('publishing.md').matchAll(/^```\w+(?: (\S+))?\n(.*?)^```/gms)) {
    if (name) scratchFile(name, text!, cwd);
    for (const line of name ? [] : text!.trim().split('\n')) {
      const args = line
        .replace(/\s+#.*/, '')
        .split(' ')
        .slice(1);
      expect(await spawnCli(dataDir, args, { cwd }).done, line).toMatchObject({ code: 0 });
    }
  }
  const ids = JSON.parse(await cli(dataDir, 'lexicons', '--json')).map(({ id }) => id);
  expect(ids).toEqual(['animals', 'animals-it', 'things-en', 'things-it']);
});

test('every flag in the operations guide exists', async () => {
  const help = (
    await Promise.all(['serve', 'add'].map((command) => cli(scratchFolder(), command, '--help')))
  ).join();
  expect(
    doc('operations.md')
      .match(/--[a-z][\w-]+/g)!
      .filter((flag) => !help.includes(`${flag} `)),
  ).toEqual([]);
});
