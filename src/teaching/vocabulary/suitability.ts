import { iliKey } from '../../rdf/iris.js';
import { type Key, textOf } from '../../rdf/keys.js';
import { lg, wn } from '../../rdf/vocabulary.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import { isCoarse } from './coarse-words.js';
import type { Lemma } from './pairs.js';
import type { VocabularySource } from './sources.js';
import { starterRows } from './starter.js';

/** What wordnets call the usage domains that mark a sense as offensive. */
const OFFENSIVE_USAGES = ['obscenity', 'vulgarism', 'ethnic slur', 'slur', 'disparagement', 'profanity'];

const LABELS = [
  /offensive(ly)? (term|name|word|slang|and|or|way)|(considered|often|now|sometimes|usually) offensive/,
  /(^|\()(offensive[:;,) ]|obscene|vulgar[:;,)]|volgare)|(obscene|vulgar|insulting|abusive) (term|name|word|slang)/,
  /derogat|uncomplimentary|disparaging|pejorativ|spregiativ|\bslur\b|terms? of (abuse|contempt|disparagement)/,
];
/** Wordnets do not mark these, but a class of children should not meet them in a game. */
const SUBJECTS = [
  /male (reproductive|gamete)|\b(testis|testes|testicle|scrot|semen|sperm\b|uterus|womb\b|pubic|anus\b|buttock|mammary|milk-secreting|pelvic cavity of females|that you sit on)/,
  /\bsexual|\bsex (act|organ)|have sex|\b(lust\b|lustful|lewd|lecher|lascivious|promiscuous)/,
  /\b(genital|penis|vagina\b|prostitut|masturbat|copulati[on]|pornograph|erotic|excrement|feces)/,
];
/** What one calls a person to insult them. */
const INSULTS =
  /\b(despicable|contemptible|disreputable|stupid|ugly|worthless|obnoxious|slovenly)( \w+){0,3} (person|man|woman|girl|fellow|vagrant)\b|\bperson who is( \w+){0,3} (despicable|contemptible)/;
const OFFENSIVE = new RegExp([...LABELS, ...SUBJECTS, INSULTS].map(({ source }) => source).join('|'));

/** Every kind of these is an insult: "unpleasant woman" and "simpleton". */
const INSULTING_KINDS = ['i93849', 'i93004'].map(iliKey);

/** Why a concept suits no learner, by the term that says so. */
export type Unsuitability = Key;

/** The concepts that a language's own lexicons show to be individuals, or offensive. */
export function findUnsuitableConcepts(
  store: Store,
  sources: readonly VocabularySource[],
  lemmas: readonly Lemma[],
  matched: ReadonlyMap<Key, Key>,
): Map<Key, Unsuitability> {
  const select = <Row>(name: string): PreparedSelect<Row> =>
    new PreparedSelect(store, `teaching/queries/${name}`);
  const synsets = new Map<Key, Unsuitability>();
  for (const { key: lexicon } of sources.map((source) => source.lexicon)) {
    for (const { synset } of select<Solution<'synset'>>('names').stream({ lexicon }))
      synsets.set(synset, lg('Name'));
    const offend = (synset: Key): unknown => synsets.set(synset, lg('Offensive'));
    for (const { synset, definition } of select<Solution<'synset' | 'definition'>>('definitions').stream({
      lexicon,
    }))
      if (OFFENSIVE.test(textOf(definition).toLowerCase())) offend(synset);
    for (const { synset, label } of select<Solution<'synset' | 'label'>>('usages').stream({ lexicon }))
      if (OFFENSIVE_USAGES.includes(textOf(label))) offend(synset);
    for (const root of INSULTING_KINDS)
      for (const { synset } of select<Solution<'synset'>>('concepts-below').stream({ lexicon, root }))
        offend(synset);
  }
  const conceptOf = (synset: Key): Key => store.object(synset, wn('ili')) ?? matched.get(synset) ?? synset;
  const concepts = new Map([...synsets].map(([synset, reason]) => [conceptOf(synset), reason]));
  for (const concept of findCoarseConcepts(store, lemmas)) concepts.set(concept, lg('Offensive'));
  // A pregnancy is defined by the uterus, and is still a word to learn.
  for (const { concept } of starterRows()) concepts.delete(concept);
  return concepts;
}

/** A reference wordnet's words say what a concept is: most of them must be coarse, unlike "cock" and "rooster". */
function* findCoarseConcepts(store: Store, lemmas: readonly Lemma[]): Generator<Key> {
  const select = new PreparedSelect<Solution<'word' | 'synset'>>(store, 'teaching/queries/concept-words');
  for (const { text, pairs } of lemmas) {
    for (const { concept, attestations } of pairs) {
      const [{ source, synset }] = attestations;
      const { language } = source.lexicon;
      if (source.kind !== 'reference' || !isCoarse(text, language)) break;
      const words = select.all({ concept: synset }).filter((row) => row.synset === synset);
      if (2 * words.filter(({ word }) => isCoarse(textOf(word), language)).length > words.length)
        yield concept;
    }
  }
}
