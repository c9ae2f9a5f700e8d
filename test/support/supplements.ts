import { resourceKey } from '../../src/rdf/iris.js';
import { scratchFile } from './files.js';
import { lexicon, lmfFile, sense, synset } from './lmf-text.js';

/** The lexicon `words-{language}`, with one sense for each word. `hond.n` is the noun "hond". */
export function wordsFile(language: string, words: string) {
  const content = words.split(' ').flatMap((word) => {
    const [lemma, pos] = word.split('.');
    return [
      `<LexicalEntry id="w-${word}"><Lemma writtenForm="${lemma}" partOfSpeech="${pos}"/>`,
      `${sense(`s-${word}`, `c-${word}`)}</LexicalEntry>`,
    ];
  });
  const synsets = words.split(' ').map((word) => synset(`c-${word}`, `ili="" partOfSpeech="${word.at(-1)}"`));
  return lmfFile(lexicon(`words-${language}`, [...content, ...synsets], { language })).path;
}

export const entryKey = (language: string, word: string) => resourceKey(`words-${language}`, `w-${word}`);

export const jsonLines = (name: string, ...lines: (object | string)[]) =>
  scratchFile(name, lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n'));
