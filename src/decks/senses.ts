import { frequencyListOf } from '../annotations/frequency-list.js';
import { lendersTo } from '../annotations/languages.js';
import { prepareByTerms } from '../annotations/select.js';
import { type Key, textOf } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import { compareText } from '../wordnet/resource.js';

export interface RankedSense {
  concept: Key;
  /** The starter chose it, a corpus met it, or it is sense number 1 here or in English. */
  isCommon: boolean;
}

const SENSES = `
  SELECT (SELECT key FROM terms WHERE id = coalesce((SELECT o FROM quads WHERE s = synset.o AND p = wn:ili), synset.o)),
    EXISTS (SELECT 1 FROM quads WHERE s = sense.o AND p = lg:chosenBy AND o = lg:Starter),
    (SELECT key FROM quads CROSS JOIN terms ON id = o WHERE s = sense.o AND p = wn:n),
    (${countOf('sense.o')}),
    (SELECT count(*) FROM quads WHERE p = ontolex:isLexicalizedSenseOf AND o = synset.o)
  FROM quads sense
  CROSS JOIN quads synset ON synset.s = sense.o AND synset.p = ontolex:isLexicalizedSenseOf
  WHERE sense.s = :entry AND sense.p = ontolex:sense`;

const ENGLISH_SENSES = `
  SELECT (SELECT key FROM quads CROSS JOIN terms ON id = o WHERE s = sense.s AND p = wn:n),
    (${countOf('sense.s')}),
    (SELECT key FROM quads entry CROSS JOIN quads rank CROSS JOIN terms ON id = rank.o
     WHERE entry.p = ontolex:sense AND entry.o = sense.s AND rank.s = entry.s AND rank.p = lg:frequencyRank)
  FROM quads link
  CROSS JOIN quads sense ON sense.p = ontolex:isLexicalizedSenseOf AND sense.o = link.s
  WHERE link.p = wn:ili AND link.o = :concept AND link.g = :english`;

function countOf(sense: string): string {
  // SQLite reads the digits that follow the literal's opening quotation mark.
  return `SELECT total(CAST(substr(key, 2) AS INTEGER)) FROM quads counted CROSS JOIN quads amount CROSS JOIN terms
    WHERE counted.s = ${sense} AND counted.p = wn:count AND amount.s = counted.o AND amount.p = rdf:value AND id = amount.o`;
}

/**
 * Gives the senses of a word's entries, the commonest first. Outside English the order in the file often
 * means nothing, so it counts only after how often English speaks of each concept.
 */
export function createSenseRanker(
  store: Store,
  language: string,
): (entries: readonly Key[]) => RankedSense[] {
  const sensesOf = prepareByTerms<[Key, number, Key | null, number, number]>(store, SENSES);
  const englishSensesOf = prepareByTerms<[Key | null, number, Key | null]>(store, ENGLISH_SENSES);
  const lenders = lendersTo(store, language);

  function weighInEnglish(concept: Key): { weight: number; isCommon: boolean } {
    let [weight, isCommon] = [0, false];
    for (const [n, count, rank] of lenders.flatMap((english) => englishSensesOf({ concept, english }))) {
      const frequency = rank === null ? 0 : (frequencyListOf('en')?.frequencyAt(numberIn(rank)) ?? 0);
      weight += count + (0.1 + frequency / 4) / numberIn(n) ** 3;
      isCommon ||= count > 0 || numberIn(n) === 1;
    }
    return { weight, isCommon };
  }

  return (entries) =>
    entries
      .flatMap((entry) => sensesOf({ entry }))
      .map(([concept, chosen, n, count, synonyms]) => {
        const english = weighInEnglish(concept);
        const isFirst = lenders.length === 0 && numberIn(n) === 1;
        const isCommon = chosen === 1 || count > 0 || isFirst || english.isCommon;
        return {
          concept,
          isChosen: chosen === 1,
          isCommon,
          count,
          weight: english.weight / synonyms,
          n: numberIn(n),
        };
      })
      .sort(
        (a, b) =>
          Number(b.isChosen) - Number(a.isChosen) ||
          b.count - a.count ||
          b.weight - a.weight ||
          a.n - b.n ||
          compareText(a.concept, b.concept),
      );
}

function numberIn(literal: Key | null): number {
  return Number(textOf(literal ?? '')) || 1;
}
