import { english } from '../../base/messages/english.js';
import { message } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { iliKey } from '../../rdf/iris.js';
import type { Key } from '../../rdf/keys.js';
import { booleanLiteral, numberOf, textOf } from '../../rdf/keys.js';
import { posKey } from '../../rdf/parts-of-speech.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import type { Sense } from '../../wordnet/model/sense.js';
import type { Evidence, Reason } from './evidence.js';
import { EVIDENCE, REASONS, unstatedReason } from './evidence.js';
import { vocabularyKey } from './taught-words.js';
import { wordClassOf } from './word-class.js';
/** What the vocabulary of a sense's language says of it. */
export type Verdict =
  | { isTaught: true; isConfirmed: boolean; isBest: boolean; evidence: Evidence[]; lexicons: Key[] }
  | { isTaught: false; reason: Reason };

export function readVerdict(store: Store, sense: Sense, isCommonest: boolean): Verdict {
  const { lemma, pos } = sense.word();
  const graph = vocabularyKey(sense.lexicon.language);
  const synset = sense.synset();
  const concept = synset?.ili ? iliKey(synset.ili) : (synset?.key ?? sense.key);
  // One sense carries the triples for all the lexicons that have the same pair.
  const carrier = [sense.key, ...store.subjects(lg('taughtConcept'), concept, graph)].find(
    (key) => textOf(store.object(key, lg('taughtWord'), graph) ?? '') === lemma,
  );
  if (carrier !== undefined) {
    const evidence = store.objects(carrier, lg('evidence'), graph);
    return {
      isTaught: true,
      isConfirmed: store.object(carrier, lg('confirmed'), graph) === booleanLiteral(true),
      isBest: numberOf(store.object(carrier, lg('preference'), graph)) === 1,
      evidence: EVIDENCE.filter((name) => evidence.includes(lg(name))),
      lexicons: store.objects(carrier, lg('attestedIn'), graph),
    };
  }
  const stated =
    store.object(sense.key, lg('notTaughtBecause'), graph) ?? store.object(concept, lg('unsuitableBecause'));
  const reason = REASONS.find((name) => lg(name) === stated);
  if (reason) return { isTaught: false, reason };
  const isWord = synset?.lexicalized && sense.lexicalized && wordClassOf(posKey(pos), sense.key);
  return { isTaught: false, reason: isWord ? unstatedReason(isCommonest) : 'NotAContentWord' };
}

/** A verdict as a heading and a sentence. */
export function explainVerdict(
  store: Store,
  verdict: Verdict,
  t: Translator = english(),
): { summary: string; explanation: string } {
  const toSentence = (keys: readonly string[]): string => {
    const text = t.list(keys.map((key) => message(key)));
    return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
  };
  if (!verdict.isTaught)
    return {
      summary: t.message('teaching.notTaught'),
      explanation: toSentence([`teaching.reason.${verdict.reason}`]),
    };
  const labels = listLexicons(store).flatMap(({ key, label }) =>
    verdict.lexicons.includes(key) ? label : [],
  );
  const sentences = [
    toSentence(verdict.evidence.map((name) => `teaching.evidence.${name}`)),
    !verdict.isConfirmed && t.message('teaching.tooFew'),
    !verdict.isBest && t.message('teaching.notBest'),
    t.message('teaching.foundIn', { lexicons: labels.join('; ') }),
  ];
  return {
    summary: t.message(verdict.isConfirmed ? 'teaching.taught' : 'teaching.unconfirmed'),
    explanation: sentences.filter(Boolean).join(' '),
  };
}
