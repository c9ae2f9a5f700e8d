import {
  readStarterRows,
  STARTER_EDITION,
  STARTER_LANGUAGES,
  type StarterRow,
} from '../../formats/starter.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { lexiconKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { basePos } from '../../rdf/parts-of-speech.js';
import type { Solution } from '../../sparql/prepared.js';
import { PreparedSelect } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import type { Level } from '../levels/cefr.js';
import { conceptOfSynset } from './concepts.js';

let rows: StarterRow[] | undefined;

export function starterRows(): readonly StarterRow[] {
  rows ??= readStarterRows();
  return rows;
}

/** Whether the starter speaks for a language: its lexicon is installed or, for English, any of them is. */
export function hasStarter(store: Store, tag: string): boolean {
  const language = primaryLanguage(tag);
  return STARTER_LANGUAGES.some(
    (own) => (language === own || language === 'en') && store.hasGraph(lexiconKey(`starter-${own}`)),
  );
}

/** As an input of what is derived: false where the starter does not speak for the language. */
export function starterEdition(store: Store, tag: string): number | false {
  return hasStarter(store, tag) && STARTER_EDITION;
}

export interface StarterChoice {
  /** The easiest of the word's rows. */
  level: Level;
  concepts: Key[];
}

/** What the starter says of a word, whichever lexicon the word is in. */
export function starterChoices(tag: string): (word: EntryFacts) => StarterChoice | undefined {
  const language = primaryLanguage(tag) as keyof StarterRow['words'];
  const choices = new Map<string, StarterChoice>();
  for (const { concept, pos, words } of starterRows()) {
    const level = words[language].level as Level;
    const name = `${basePos(pos)} ${words[language].lemma}`;
    const choice = choices.get(name) ?? { level, concepts: [] };
    if (level < choice.level) choice.level = level;
    choice.concepts.push(concept);
    choices.set(name, choice);
  }
  return ({ pos, lemma }) => choices.get(`${pos} ${lemma}`);
}

/** Gives the senses of an entry that stand for the concepts that the starter chose for its word. */
export function createChoiceFinder(store: Store): (entry: Key, choice: StarterChoice) => Key[] {
  const senses = new PreparedSelect<Solution<'sense' | 'synset', 'ili'>>(store, 'teaching/queries/meanings');
  return (entry, { concepts }) =>
    senses
      .all({ entry })
      .flatMap(({ sense, synset, ili }) =>
        concepts.includes(ili ?? conceptOfSynset(store, synset)) ? sense : [],
      );
}
