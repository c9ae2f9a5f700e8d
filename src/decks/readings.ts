import { compareText } from '../base/compare.js';
import type { LanguageProfile } from '../languages/language-profile.js';
import { fold } from '../rdf/folding.js';
import type { Key } from '../rdf/keys.js';
import type { Pos } from '../rdf/parts-of-speech.js';
import type { ListedWord, SourceKind } from './sources/source.js';

/** An entry that a written word may stand for. */
export interface Reading {
  entry: Key;
  lemma: string;
  pos: Pos;
  rank: number | undefined;
}

const UNRANKED = 100_000;

/** How many times commoner a verb must be to be read after an article, which may be a pronoun too. */
const VERB_AFTER_ARTICLE = 100;

/** The words that a text may stand for, likeliest first. Each is a group: its entries in all lexicons. */
export function chooseReadings(
  { text, followsArticle }: ListedWord,
  readings: readonly Reading[],
  kind: SourceKind,
  profile: LanguageProfile,
): Reading[][] {
  const groups = new Map<string, Reading[]>();
  for (const reading of readings.toSorted((a, b) => compareText(a.entry, b.entry))) {
    if (kind !== 'list' && !suitsRunningText(text, reading, profile)) continue;
    const name = `${reading.pos} ${reading.lemma}`;
    groups.set(name, [...(groups.get(name) ?? []), reading]);
  }
  const hasNounAsWritten = groups.has(`n ${text}`);
  // Where every noun has a capital, whoever lists "Essen" means the noun.
  if (kind === 'list' && hasNounAsWritten && !profile.looksLikeName(text) && text !== text.toLowerCase())
    groups.delete(`v ${text.toLowerCase()}`);
  const cost = (group: readonly Reading[]): number =>
    rankAcrossLexicons(group) *
    penalty(text, group[0] as Reading, kind, hasNounAsWritten) *
    (followsArticle && group[0]?.pos === 'v' ? VERB_AFTER_ARTICLE : 1);
  return [...groups.values()].sort((a, b) => cost(a) - cost(b));
}

/** The worst rank, because a small lexicon credits "ancora" (anchor) with the uses of an adverb that it lacks. */
function rankAcrossLexicons(readings: readonly Pick<Reading, 'rank'>[]): number {
  return Math.max(...readings.map(({ rank }) => rank ?? UNRANKED));
}

function suitsRunningText(text: string, { lemma, pos }: Reading, profile: LanguageProfile): boolean {
  if (profile.functionWords.has(text.toLowerCase())) {
    return pos === 'v' && lemma !== text && profile.auxiliaries.has(lemma);
  }
  if (text.length === 1 && /\p{Cased}/u.test(text)) return false;
  // "Jack" is not the tool, and "los" is not the abbreviation "LOS".
  if (profile.looksLikeName(text)) return profile.looksLikeName(lemma);
  return lemma === lemma.toLowerCase() || lemma !== lemma.toUpperCase();
}

/** How many times commoner a reading must be to beat the one that is spelt just like the text. */
function penalty(text: string, { lemma, pos }: Reading, kind: SourceKind, hasNounAsWritten: boolean): number {
  if (lemma === text) return 1;
  if (lemma === text.toLowerCase()) return kind === 'list' ? 10 : 2;
  if (fold(lemma) === fold(text)) return kind === 'list' ? 1e6 : 100;
  // Whoever lists "saw" means the tool, but whoever lists "eyes" hardly means WordNet's "opinion".
  if (kind === 'list') return pos === 'n' && hasNounAsWritten ? 10 : 1e7;
  return 2;
}
