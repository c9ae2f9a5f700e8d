import type { Key } from '../../rdf/keys.js';
import { wn } from '../../rdf/vocabulary.js';
import { groupBy } from '../grouping.js';
import type { Word, WordClass } from '../word.js';
import { type Candidates, chooseBorrowedSenses } from './borrowed-choice.js';
import { type Choice, chooseRankedSenses } from './ranked-choice.js';
import { readSenses, type Sense } from './senses.js';
import type { Source } from './source.js';
import { capitalisesAll, isSpeltLikeAWord } from './spelling.js';

/** A word whose harmless sense was met this often stays, although another of its senses is offensive. */
const HARMLESS_COUNT = 8;

/** The words of a language that are fit to be asked. For each concept, the best comes first. */
export async function buildWords(source: Source, language: string, pos: WordClass): Promise<Word[]> {
  const [own, english] = [
    await readCandidates(source, language, pos),
    await readEnglish(source, language, pos),
  ];
  return toWords(own, english, language, pos);
}

/** Undefined unless an English lexicon has ILI ids, by which it can speak for this other language. */
async function readEnglish(
  source: Source,
  language: string,
  pos: WordClass,
): Promise<Candidates | undefined> {
  const isLinked = (tag: string): boolean =>
    source.lexicons(tag).some((lexicon) => source.uses(lexicon, wn('ili')));
  return language !== 'en' && isLinked('en') && isLinked(language)
    ? readCandidates(source, 'en', pos)
    : undefined;
}

function readCandidates(source: Source, language: string, pos: WordClass): Promise<Candidates> {
  return source.remember(`candidates ${language} ${pos}`, async () => {
    const english = await readEnglish(source, language, pos);
    return chooseCandidates(await readSenses(source, language, pos), english);
  });
}

export function chooseCandidates(senses: readonly Sense[], english: Candidates | undefined): Candidates {
  const allHaveCapitals = capitalisesAll(senses);
  const choices = [
    ...chooseRankedSenses(senses.filter(({ isRanked }) => isRanked)),
    ...chooseBorrowedSenses(
      senses.filter(({ isRanked }) => !isRanked),
      english,
    ),
  ].filter(({ sense }) => isSpeltLikeAWord(sense, allHaveCapitals));
  const counts = new Map<Key, number>();
  for (const { concept, count } of senses)
    if (count > 0) counts.set(concept, (counts.get(concept) ?? 0) + count);
  return { words: groupBy(choices.sort(bestFirst), ({ sense }) => sense.concept), counts };
}

function bestFirst(one: Choice, other: Choice): number {
  return Number(other.isWellKnown) - Number(one.isWellKnown) || other.score - one.score;
}

/** What a lexicon does not say of a concept is borrowed from English. */
export function toWords(
  own: Candidates,
  english: Candidates | undefined,
  language: string,
  pos: WordClass,
): Word[] {
  return [...own.words].flatMap(([concept, choices]) => {
    const inEnglish = english?.words.get(concept)?.[0]?.sense;
    return choices.map(({ sense, isWellKnown }, place) => ({
      text: sense.text,
      language,
      pos,
      entry: sense.entry,
      synset: sense.synset,
      concept,
      level: sense.level,
      definition: sense.definition ?? inEnglish?.definition,
      field: inEnglish?.field ?? sense.field,
      parent: inEnglish?.parent ?? sense.parent,
      grandparent: inEnglish?.grandparent ?? sense.grandparent,
      isVouchedFor: sense.chooser === 'starter' || sense.count >= HARMLESS_COUNT,
      isUsual: place === 0 && isWellKnown,
    }));
  });
}
