import { primaryLanguage } from '../../languages/language-data.js';
import { leadingWordsOf, splitLeadingWord } from '../../languages/language-profile.js';
import { guessLemmas } from '../../languages/lemmas.js';
import { basePos, type Pos, posOfKey } from '../../rdf/parts-of-speech.js';
import { wn } from '../../rdf/vocabulary.js';
import { searchKey } from '../indexes/search-index.js';
import type { Repository } from '../model/repository.js';
import type { LexiconGraph } from '../triples/lexicon-graph.js';
import type { ScopedForm, SearchScope } from './scope.js';

// What search knows of a language besides the forms in its index: its endings, and its articles.

/** Whether a written form is the wanted one, by the caller's measure. */
export type Sameness = (written: string, wanted: string) => boolean;

/** The words of which a text is a form by their language's rules. English is left to Morphy. */
export function findByRules(scope: SearchScope, text: string, isSame: Sameness): ScopedForm[] {
  return scope.languages.flatMap((language) =>
    (language === 'en' ? [] : guessLemmas(text, language)).flatMap(({ lemma, pos, isRight }) => {
      const found = [
        // A case ending follows the plural: "Häusern".
        ...scope.forms(lemma).filter((form) => (form.isLemma || pos === 'n') && isSame(form.text, lemma)),
        ...findWithLeadingWord(scope, lemma, isSame),
      ].filter((form) => fits(form, language, pos));
      return found.length > 0 && isRight() ? found : [];
    }),
  );
}

/** For "la mesa" or "to run", what `find` makes of the rest, in the language and word class that the first word shows. */
export function findAfterLeadingWord(
  text: string,
  languages: readonly string[],
  find: (rest: string) => ScopedForm[],
): ScopedForm[] {
  const splits = languages.flatMap((language) => {
    const split = splitLeadingWord(text, language);
    return split ? { ...split, language } : [];
  });
  const found = splits[0] ? find(splits[0].rest) : [];
  return found.filter((form) => splits.some(({ language, pos }) => fits(form, language, pos)));
}

/** The entries that a list wrote with their article: "la mesa" for "mesa". */
export function findWithLeadingWord(scope: SearchScope, text: string, isSame: Sameness): ScopedForm[] {
  return [...listLeadingWords(scope.repository)].flatMap(([start, { pos, graphs }]) =>
    scope
      .forms(start + text)
      .filter((form) => form.isLemma && graphs.has(form.source) && isOfClass(form.pos, pos))
      .filter((form) => isSame(form.text.slice(start.length), text)),
  );
}

const STARTING_WITH = `
  SELECT DISTINCT g, coalesce(pos, 0) FROM search_forms WHERE folded > ? AND folded < ? AND is_lemma`;

/** Those that some lexicon's lemmas start with. An English wordnet's "a lot" is no form of "lot", as in Wn. */
function listLeadingWords(repository: Repository): Map<string, { pos: Pos; graphs: Set<LexiconGraph> }> {
  return repository.derive('leading words', () => {
    const { store, terms, graphs, isIndexed } = repository;
    const lists = graphs.filter(
      ({ lexicon: { key, language } }) =>
        primaryLanguage(language) !== 'en' || !store.predicateCounts(key).has(wn('ili')),
    );
    const used = new Map<string, { pos: Pos; graphs: Set<LexiconGraph> }>();
    for (const graph of isIndexed ? lists : []) {
      for (const [word, pos] of leadingWordsOf(graph.lexicon.language)) {
        for (const start of [`${word} `, `${word}'`]) {
          const from = searchKey(word) + start.at(-1);
          const isUsed = store
            .rows<[number, number]>(STARTING_WITH, from, `${from}\u{10ffff}`)
            .some(
              ([g, own]) =>
                terms.keyOf(g) === graph.lexicon.key && isOfClass(posOfKey(terms.keyOf(own)) ?? 'u', pos),
            );
          if (isUsed) used.set(start, { pos, graphs: new Set([...(used.get(start)?.graphs ?? []), graph]) });
        }
      }
    }
    return used;
  });
}

function fits(form: ScopedForm, language: string, pos: Pos): boolean {
  return primaryLanguage(form.language) === language && isOfClass(form.pos, pos);
}

/** A list seldom says what class its words are. */
function isOfClass(own: Pos, wanted: Pos): boolean {
  return own === 'u' || basePos(own) === wanted;
}
