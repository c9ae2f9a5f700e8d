import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { lexinfo, lg, ontolex, wn } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { Wordnet } from '../../wordnet/wordnet.js';
import { type InflectedForm, readInflectedForms } from './annotated-forms.js';
import {
  articleFor,
  GENDERS,
  type Gender,
  type GrammaticalNumber,
  grammarOf,
  isHomograph,
  withArticle,
} from './grammar.js';

export interface NounPhrase {
  text: string;
  /** "el", "l'", or "el/la" for a noun of either gender. Null where none is used or known. */
  article: string | null;
  /** "el agua", "l'eau". */
  withArticle: string;
}

/** A noun as it is learnt. */
export interface NounDisplay extends NounPhrase {
  /** Two for "el/la estudiante", and none for "die Eltern". */
  genders: Gender[];
  /** Whether the article fails to show the gender, as in "l'eau" and "el agua", so that it must be named. */
  hidesGender: boolean;
  /** The usual one first. Empty if it has none, or none is known. */
  plurals: NounPhrase[];
  /** Whether the word is itself a plural: "las tijeras". */
  isPluralOnly: boolean;
}

/**
 * An entry's article, gender and plural, from any graph. `concept`, the key of an ILI id or of a synset, chooses
 * between "der See" and "die See". Null for a word of which none of this is known.
 */
export function describeNoun(store: Store, entry: Key, concept?: Key | null): NounDisplay | null {
  const has = (feature: string): boolean => store.object(entry, lexinfo(feature)) !== undefined;
  if (!concept && !has('gender') && !has('number')) return null;
  const written = store.object(store.object(entry, ontolex('canonicalForm')) ?? '', ontolex('writtenRep'));
  if (written === undefined) return null;
  const [text, language] = [textOf(written), languageOf(written)];
  const sense = concept && isHomograph(language, text) ? findSense(store, entry, concept) : undefined;
  const subject = sense && store.object(sense, lexinfo('gender')) ? sense : entry;
  const stated = store.objects(subject, lexinfo('gender'));
  const genders = Object.values(GENDERS).filter((gender) => stated.includes(lexinfo(gender)));
  const isPluralOnly = store.object(subject, lexinfo('number')) === lexinfo('plural');
  if (genders.length === 0 && !isPluralOnly) return null;

  const stored = store.object(subject, lg('definiteArticle'));
  const number = isPluralOnly ? 'plural' : 'singular';
  const article = stored ? textOf(stored) : articleFor(language, text, genders, number);
  const plurals = readInflectedForms(store, entry)
    .filter((form) => isPlural(form) && (!sense || form.senses.length === 0 || form.senses.includes(sense)))
    .filter((form, at, all) => all.findIndex((other) => other.text === form.text) === at)
    .map((form) => phrase(form.text, form.article ?? articleFor(language, form.text, genders, 'plural')));
  return {
    ...phrase(text, article),
    genders,
    hidesGender: genders.length > 0 && !showsGender(language, article, genders, number),
    plurals,
    isPluralOnly,
  };
}

/** The same for a word as somebody wrote it. Null also where the word alone does not settle the gender. */
export function describeNounByWord(
  store: Store,
  text: string,
  language: string,
  concept?: Key | null,
): NounDisplay | null {
  const exactly = { lang: language, pos: 'n', forms: false, normalize: false, lemmatizer: false } as const;
  const deciding = isHomograph(language, text) ? (concept ?? '') : undefined;
  for (const { key } of new Wordnet(store).words(text, exactly)) {
    if (deciding !== undefined && !findSense(store, key, deciding)) continue;
    const noun = describeNoun(store, key, deciding);
    if (noun) return noun;
  }
  return null;
}

/** Whether an article is that of these genders alone, or else their usual one: "lo zio" and "el árbol", but not "el agua". */
function showsGender(
  language: string,
  article: string | undefined,
  genders: Gender[],
  number: GrammaticalNumber,
): boolean {
  const rules =
    grammarOf(language)?.articles.filter((rule) => rule.number === number && rule.article === article) ?? [];
  const usual = rules.filter(({ before }) => before === undefined);
  return (
    article !== undefined &&
    (usual.length > 0 ? usual : rules).every(({ gender }) => genders.includes(gender))
  );
}

function findSense(store: Store, entry: Key, concept: Key): Key | undefined {
  const ili = store.object(concept, wn('ili')) ?? concept;
  return store.objects(entry, ontolex('sense')).find((sense) => {
    const synset = store.object(sense, ontolex('isLexicalizedSenseOf')) ?? '';
    return synset === concept || store.object(synset, wn('ili')) === ili;
  });
}

/** The plural as a dictionary gives it, and not one of its other cases. */
export function isPlural({
  features: { number, case: grammaticalCase, ...others },
}: Pick<InflectedForm, 'features'>): boolean {
  const isPlain = Object.entries(others).every(
    ([name, value]) => name === 'gender' || value === 'indefinite',
  );
  return number === 'plural' && (grammaticalCase ?? 'nominativeCase') === 'nominativeCase' && isPlain;
}

function phrase(text: string, article: string | undefined): NounPhrase {
  return { text, article: article ?? null, withArticle: withArticle(article, text) };
}
