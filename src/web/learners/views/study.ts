import { joined, languageLabel, message, type Phrase } from '../../../base/messages/phrase.js';
import type { DeckProgress } from '../../../learners/progress/deck-progress.js';
import { isSamePair, type LanguagePair } from '../../../learners/reviews/card-id.js';
import type { DuePair } from '../../../learners/reviews/queue.js';
import type { Mastery } from '../../../learners/reviews/schedule.js';
import type { StudyDeck } from '../../../learners/reviews/study-decks.js';
import { deckTitle } from '../../languages/names.js';
import type { PageView } from '../../pages/pages.js';
import { cardsPath, pairPath } from './cards.js';

interface StudyChoices {
  pair: LanguagePair;
  wanted: StudyDeck | undefined;
  languages: readonly string[];
  duePairs: readonly DuePair[];
  decks: readonly DeckProgress[];
  /** Whether the learner has met any card of this pair. */
  hasCards: boolean;
}

const CATEGORIES: DeckProgress['category'][] = ['own', 'everyday', 'topics', 'media'];

export function pairName({ source, target }: LanguagePair): Phrase {
  return joined([...new Set([source, target])].map(languageLabel), ' → ');
}

export function languageOptions(languages: readonly string[], chosen: string | undefined): object[] {
  return languages.map((tag) => ({ value: tag, label: languageLabel(tag), isChosen: tag === chosen }));
}

/** The parts of a bar, in per cent, as `learners/mastery-bar` draws them. */
export function masteryBar(mastery: Record<Mastery, number>): object {
  const total = Math.max(1, mastery.new + mastery.learning + mastery.reviewing + mastery.mastered);
  const levels = (['mastered', 'reviewing', 'learning'] as const).filter((level) => mastery[level] > 0);
  let start = 0;
  const parts = levels.map((level) => {
    const part = { level, start: start.toFixed(2), share: ((100 * mastery[level]) / total).toFixed(2) };
    start += Number(part.share);
    return part;
  });
  return { parts, label: joined([...levels, 'new' as const].map((level) => countAt(level, mastery[level]))) };
}

/** Such as "3 mastered". */
export function countAt(level: Mastery, count: number): Phrase {
  return message(`progress.level.${level}`, { count });
}

export function deckRow(deck: DeckProgress, pair: LanguagePair): object {
  const seen = deck.cards - deck.mastery.new;
  return {
    ...deck,
    name: deckTitle(deck),
    opensAfter: deck.opensAfter && { before: deckTitle(deck.opensAfter) },
    path: cardsPath(pair, deck.id),
    size: message('study.deck.size', { seen, count: deck.cards }),
    bar: seen > 0 && masteryBar(deck.mastery),
  };
}

export function studyPage({ pair, wanted, languages, duePairs, decks, hasCards }: StudyChoices): PageView {
  const groups = CATEGORIES.map((id) => ({
    id,
    heading: message(`deck.category.${id}`),
    decks: decks.filter(({ category }) => category === id).map((deck) => deckRow(deck, pair)),
  }));
  const due = duePairs.find((other) => isSamePair(other, pair))?.due ?? 0;
  const [headline, action] = wanted
    ? [deckTitle(wanted), 'study.start.deck']
    : due > 0
      ? [message('study.toReview', { count: due }), 'study.start.review']
      : [message('study.newWords', { language: { language: pair.target } }), 'study.start.learning'];
  return {
    title: message('layout.section.study'),
    choices: {
      selects: (['source', 'target'] as const).map((side) => ({
        name: `${side}_language`,
        legend: message(`game.field.${side}_language`),
        offers: languageOptions(languages, pair[side]),
      })),
      wantedId: wanted?.id,
      headline,
      action: message(action),
      startPath: cardsPath(pair, wanted?.id),
      listPath: hasCards && pairPath('/study/my-cards', pair),
      otherPairs: duePairs
        .filter((other) => !isSamePair(other, pair))
        .map((other) => ({ name: pairName(other), due: other.due, path: cardsPath(other) })),
      groups: groups.filter((group) => group.decks.length > 0),
    },
  };
}
