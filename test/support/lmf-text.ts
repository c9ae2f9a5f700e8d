import { scratchFile } from './files.js';

// Small WN-LMF documents with one element to a line, so that a test can tell on which line a fault stands.

export const entry = (id: string, lemma: string, ...senses: string[]) =>
  [
    `<LexicalEntry id="${id}">`,
    `<Lemma writtenForm="${lemma}" partOfSpeech="n"/>`,
    ...senses,
    '</LexicalEntry>',
  ].join('\n');

export const sense = (id: string, synset: string, ...content: string[]) =>
  [`<Sense id="${id}" synset="${synset}">`, ...content, '</Sense>'].join('\n');

export const synset = (id: string, attributes = 'ili="" partOfSpeech="n"', ...content: string[]) =>
  [`<Synset id="${id}" ${attributes}>`, ...content, '</Synset>'].join('\n');

export const relation = (kind: 'Sense' | 'Synset', type: string, target: string, attributes = '') =>
  `<${kind}Relation relType="${type}" target="${target}" ${attributes}/>`;

export const lexicon = (
  id: string,
  content: string[],
  { element = 'Lexicon', language = 'it', version = '1' } = {},
) =>
  [
    `<${element} id="${id}" label="${id}" language="${language}" email="a@example.org" license="CC0" version="${version}">`,
    ...content,
    `</${element}>`,
  ].join('\n');

/** Writes lexicons to a file. `lineOf` gives the number of the last line that holds some text. */
export function lmfFile(...lexicons: string[]) {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">',
    '<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">',
    ...lexicons.flatMap((text) => text.split('\n')),
    '</LexicalResource>',
  ];
  const lineOf = (text: string) => lines.findLastIndex((line) => line.includes(text)) + 1;
  return { path: scratchFile('wordnet.xml', lines.join('\n')), lineOf };
}
