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
      evidence: (Object.keys(EVIDENCE) as Evidence[]).filter((name) => evidence.includes(lg(name))),
      lexicons: store.objects(carrier, lg('attestedIn'), graph),
    };
  }
  const stated =
    store.object(sense.key, lg('notTaughtBecause'), graph) ?? store.object(concept, lg('unsuitableBecause'));
  const reason = (Object.keys(REASONS) as Reason[]).find((name) => lg(name) === stated);
  if (reason) return { isTaught: false, reason };
  const isWord = synset?.lexicalized && sense.lexicalized && wordClassOf(posKey(pos), sense.key);
  return { isTaught: false, reason: isWord ? unstatedReason(isCommonest) : 'NotAContentWord' };
}

/** A verdict as a heading and a sentence. */
export function explainVerdict(store: Store, verdict: Verdict): { summary: string; explanation: string } {
  if (!verdict.isTaught) return { summary: 'Not taught', explanation: toSentence([REASONS[verdict.reason]]) };
  const labels = listLexicons(store).flatMap(({ key, label }) =>
    verdict.lexicons.includes(key) ? label : [],
  );
  const sentences = [
    toSentence(verdict.evidence.map((name) => EVIDENCE[name])),
    !verdict.isConfirmed && 'It is taught only because the language has too few confirmed words.',
    !verdict.isBest && 'Another word is preferred for this meaning.',
    `Found in: ${labels.join('; ')}.`,
  ];
  return {
    summary: verdict.isConfirmed ? 'Taught' : 'Taught, but unconfirmed',
    explanation: sentences.filter(Boolean).join(' '),
  };
}

function toSentence(clauses: readonly string[]): string {
  const text = new Intl.ListFormat('en').format(clauses);
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
