import { languageName } from '../rdf/languages.js';
import { LexiconBuilder } from './lexicon-builder.js';
import { type Reader, syntaxError } from './reader.js';
import type { LexiconRecord } from './records.js';
import {
  COURSE_LANGUAGES,
  type CourseLanguage,
  readStarterRows,
  readStarterTexts,
  withoutBrackets,
} from './starter.js';

const MODEL_LABELLED = 'model-labelled: a language model wrote them, and no native speaker has checked them.';

function describeLexicon(language: CourseLanguage): LexiconRecord {
  return {
    type: 'lexicon',
    id: `starter-${language}`,
    label: `Lemongrove starter lexicon (${languageName(language)})`,
    language,
    // Specifiers and routes such as `starter-it:1` name the version, so it stays while the lexicon only grows.
    version: '1',
    license: 'https://creativecommons.org/licenses/by/4.0/',
    requires: language === 'en' ? [] : [{ id: 'pwn', version: '3.0' }],
    meta: {
      publisher: 'Lemongrove',
      description:
        language === 'en'
          ? `The greetings, pronouns and other small words that a first lesson needs and WordNet lacks. They are ${MODEL_LABELLED}`
          : `Everyday words, mostly for WordNet 3.0 concepts. The translations, glosses, examples, levels and topics are ${MODEL_LABELLED}`,
      status: 'model-labelled',
    },
  };
}

/** Reads the starter lexicons. Their levels, topics and pictures are annotations, and are added apart. */
export const readStarter: Reader = async (source, options, sink) => {
  if (options.id !== undefined)
    throw syntaxError(source, undefined, 'its lexicons keep their own ids, so --as does not apply.');
  const [rows, textOf] = [readStarterRows(), readStarterTexts()];
  const languages = COURSE_LANGUAGES.filter(
    (language) => options.starterLanguages?.includes(language) ?? true,
  );
  for (const [index, language] of languages.entries()) {
    const builder = new LexiconBuilder(describeLexicon(language));
    const others = languages.filter((other) => other !== language).map((other) => `starter-${other}`);
    for (const { synset: name, pos, ili, words } of rows) {
      if (ili && language === 'en') continue;
      const synset = builder.synset(name, ili ? { pos, ili } : { pos });
      if (!ili) synset.matches = others.map((lexicon) => ({ lexicon, id: `${lexicon}-${name}` }));
      builder.addWord(synset, words[language].lemma);
      const text = textOf(name, language);
      if (text === undefined) continue;
      synset.definitions = [{ text: text.gloss }];
      synset.examples = [{ text: withoutBrackets(text.example) }];
    }
    builder.emit(sink, index, languages.length);
  }
};
