import { booleanLiteral, integerLiteral, type Key, type Triple, textOf } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Decision } from './decide.js';
import { unstatedReason } from './evidence.js';
import type { Meaning, MeaningFinder } from './meanings.js';
import { type WordClass, wordClassKey } from './word-class.js';

export interface PlayablePair extends Pick<Meaning, 'concept' | 'synset'> {
  sense: Key;
  /** The lemma as a literal. */
  word: Key;
  pos: WordClass;
}

export const PLAYABLE_FACTS: readonly Key[] = [
  'taughtWord',
  'taughtConcept',
  'taughtAs',
  'means',
  'mayMean',
].map(lg);

/** What the game's queries need to know of a word in one meaning. */
export function* describePlayable(pair: PlayablePair, finder: MeaningFinder): Generator<Triple> {
  const { sense, word, pos, concept } = pair;
  yield [sense, lg('taughtWord'), word];
  yield [sense, lg('taughtConcept'), concept];
  yield [sense, lg('taughtAs'), wordClassKey(pos)];
  for (const synset of finder.synsetsFor(pair)) yield [sense, lg('means'), synset];
  yield* describeMeanings(pair, textOf(word), finder);
}

/** All that a sense's spelling may mean. */
export function describeMeanings(
  pair: Pick<PlayablePair, 'sense' | 'concept' | 'synset'>,
  text: string,
  finder: MeaningFinder,
): Triple[] {
  const all = [pair, ...finder.meaningsOf(text)].flatMap((meaning) => finder.synsetsFor(meaning));
  return [...new Set(all)].map((synset) => [pair.sense, lg('mayMean'), synset]);
}

export function* describeDecision(
  { commonest, taught, refused }: Decision,
  finder: MeaningFinder,
): Generator<Triple> {
  for (const pair of commonest) {
    // The only sense of a word needs no mark, unless a query about what is taught looks for it.
    if (pair.lemma.pairs.length === 1 && !taught.has(pair)) continue;
    for (const { sense } of pair.attestations) yield [sense, lg('commonestSense'), booleanLiteral(true)];
  }
  for (const [{ lemma, concept, attestations }, { place, isConfirmed, isClear, evidence }] of taught) {
    const [{ sense, synset, word }] = attestations;
    yield* describePlayable({ sense, synset, word, concept, pos: lemma.pos }, finder);
    yield [sense, lg('preference'), integerLiteral(place)];
    yield [sense, lg('confirmed'), booleanLiteral(isConfirmed)];
    if (place > 1 || !isClear) yield [sense, lg('secondChoice'), booleanLiteral(true)];
    for (const name of evidence) yield [sense, lg('evidence'), lg(name)];
    for (const { source } of attestations) yield [sense, lg('attestedIn'), source.lexicon.key];
  }
  for (const [pair, reason] of refused) {
    if (reason === unstatedReason(commonest.has(pair))) continue;
    for (const { sense } of pair.attestations) yield [sense, lg('notTaughtBecause'), lg(reason)];
  }
}
