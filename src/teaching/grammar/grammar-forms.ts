import { conjugate } from '../../languages/verbs/conjugator.js';
import { iliIdOf } from '../../rdf/iris.js';
import { isOwn, type Key, literal, type Triple } from '../../rdf/keys.js';
import { lexinfo, lg, ontolex, rdf } from '../../rdf/vocabulary.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import { frequencyListOf } from '../frequency/frequency-list.js';
import { starterChoices } from '../vocabulary/starter.js';
import {
  articleFor,
  type Gender,
  type Grammar,
  type GrammaticalNumber,
  grammarKey,
  isHomograph,
  PERSONS,
} from './grammar.js';
import { type Declension, decline } from './nouns.js';

type Fact = [predicate: Key, object: Key];

interface Inflection {
  /** About the entry or its senses. */
  triples: Triple[];
  forms: { text: string; facts: Fact[] }[];
}

/** Genders, plurals and conjugations as Ontolex forms with LexInfo features. */
export function* describeGrammar(
  store: Store,
  graph: Key,
  language: string,
  grammar: Grammar,
  words: Iterable<EntryFacts>,
): Generator<Triple> {
  let foreignForms = 0;
  const choiceOf = graph === grammarKey(`starter-${language}`) ? starterChoices(language) : undefined;
  const isEveryday = (word: EntryFacts): boolean => (choiceOf?.(word)?.level ?? 'C') < 'B2';
  const inflect = (word: EntryFacts): Inflection => {
    const { entry, lemma, pos } = word;
    if (pos === 'v') return inflectVerb(language, grammar, lemma, isEveryday(word));
    if (isHomograph(language, lemma)) return inflectHomograph(store, language, entry, lemma);
    return inflectNoun(language, entry, lemma, decline(language, lemma));
  };
  for (const word of words) {
    const { entry, pos, forms: ownForms } = word;
    if (pos !== 'n' && pos !== 'v') continue;
    const { triples, forms } = inflect(word);
    yield* triples;
    for (const [index, form] of forms.entries()) {
      // Nothing is minted under another publisher's IRI.
      const isOurs = isOwn(entry) && !entry.includes('#');
      const key = isOurs ? `${entry}#form-${ownForms.length + index + 1}` : `${graph}#form-${++foreignForms}`;
      yield [entry, ontolex('otherForm'), key];
      yield [key, rdf('type'), ontolex('Form')];
      yield [key, ontolex('writtenRep'), literal(form.text, language)];
      for (const fact of form.facts) yield [key, ...fact];
    }
  }
}

function inflectNoun(language: string, subject: Key, lemma: string, declension?: Declension): Inflection {
  if (declension === undefined) return { triples: [], forms: [] };
  const { genders, plurals, isPluralOnly } = declension;
  const articleFacts = (word: string, own: Gender[], number: GrammaticalNumber): Fact[] => {
    const article = articleFor(language, word, own, number);
    return article === undefined ? [] : [[lg('definiteArticle'), literal(article, language)]];
  };
  const plural = features({ number: 'plural' });
  const facts: Fact[] = [
    ...genders.flatMap((gender) => features({ gender })),
    ...(isPluralOnly ? plural : []),
    ...articleFacts(lemma, genders, isPluralOnly ? 'plural' : 'singular'),
  ];
  return {
    triples: facts.map((fact) => [subject, ...fact]),
    forms: plurals.map(({ text, genders }) => ({
      text,
      facts: [...plural, ...articleFacts(text, genders, 'plural')],
    })),
  };
}

/** Where the entry's senses differ, or one of them is not known, each sense has grammar of its own. */
function inflectHomograph(store: Store, language: string, entry: Key, lemma: string): Inflection {
  const senses = new PreparedSelect<Solution<'sense', 'ili'>>(store, 'teaching/queries/meanings')
    .all({ entry })
    .map(({ sense, ili }) => ({ sense, declension: decline(language, lemma, ili && iliIdOf(ili)) }));
  if (new Set(senses.map(({ declension }) => JSON.stringify(declension))).size === 1)
    return inflectNoun(language, entry, lemma, senses[0]?.declension);
  const whole: Inflection = { triples: [], forms: [] };
  for (const { sense, declension } of senses) {
    const { triples, forms } = inflectNoun(language, sense, lemma, declension);
    whole.triples.push(...triples);
    for (const form of forms) {
      const same = whole.forms.find(
        ({ text, facts }) => text === form.text && `${facts[1]}` === `${form.facts[1]}`,
      );
      if (!same) whole.forms.push(form);
      (same ?? form).facts.push([lg('restrictedTo'), sense]);
    }
  }
  return whole;
}

function inflectVerb(language: string, { tenses }: Grammar, lemma: string, isEveryday: boolean): Inflection {
  const conjugation = conjugate(language, lemma);
  if (!conjugation?.isCertain) return { triples: [], forms: [] };
  // A tense is 42 triples, so rarer verbs get only the first. Search finds the other forms by rule.
  const isCommon = isEveryday || frequencyListOf(language)?.frequencyOf(lemma) !== 0;
  const finite = (isCommon ? tenses : tenses.slice(0, 1)).flatMap(({ id, mood, tense }) =>
    conjugation
      .table(id)
      .flatMap((cell, row) =>
        cell.map((text) => ({ text, facts: features({ mood, tense, ...PERSONS[row] }) })),
      ),
  );
  const [participles = []] = conjugation.table('participle');
  const facts = features({ verbFormMood: 'participle', tense: 'past' });
  return { triples: [], forms: [...finite, ...participles.map((text) => ({ text, facts }))] };
}

function features(values: Record<string, string>): Fact[] {
  return Object.entries(values).map(([feature, value]) => [lexinfo(feature), lexinfo(value)]);
}
