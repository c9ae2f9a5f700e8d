import { COURSE_LANGUAGES, readStarterTexts } from '../../formats/starter.js';
import { lexiconKey } from '../../rdf/iris.js';
import { type Key, literal, type Triple } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Transaction } from '../../store/transaction.js';
import { hasNewInputs } from '../inputs.js';
import { hasStarter, starterEdition, starterRows } from '../vocabulary/starter.js';
import { COURSE_GRAPH } from './course-texts.js';

/** Gives the starter's concepts their pictures, and their glosses and examples in the installed languages. */
export function updateCourse(transaction: Transaction, changed: readonly Key[]): void {
  const { store } = transaction;
  const languages = COURSE_LANGUAGES.filter((language) => hasStarter(store, language));
  const sources = languages.map((language) => lexiconKey(`starter-${language}`));
  const inputs = { sources, starter: starterEdition(store, 'en') };
  if (!hasNewInputs(transaction, COURSE_GRAPH, inputs, changed)) return;
  transaction.dropGraph(COURSE_GRAPH);
  if (languages.length > 0) transaction.add(COURSE_GRAPH, describeCourse(languages));
}

function* describeCourse(languages: readonly (typeof COURSE_LANGUAGES)[number][]): Generator<Triple> {
  const textOf = readStarterTexts();
  for (const { synset, concept, picture, words } of starterRows()) {
    if (picture) yield [concept, lg('picture'), literal(picture)];
    for (const language of languages) {
      const text = textOf(synset, language);
      if (text === undefined) continue;
      yield [concept, lg('plainGloss'), literal(text.gloss, language)];
      yield [concept, lg('markedExample'), literal(text.example, language)];
      yield [concept, lg('exampleWord'), literal(words[language].lemma, language)];
    }
  }
}
