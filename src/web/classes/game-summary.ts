import { message, type Phrase } from '../../base/messages/phrase.js';
import { listDecks } from '../../decks/stored-decks.js';
import type { GameSettings } from '../../quiz/settings.js';
import type { Store } from '../../store/store.js';
import { deckTitle, messageOr, topicName } from '../languages/names.js';

/** The name of a game's topic or deck. `ownTitle` is that of its maker's own deck. */
export function nameWords(
  store: Store,
  { topic, deck }: GameSettings,
  ownTitle?: string | null,
): Phrase | undefined {
  if (ownTitle) return ownTitle;
  if (topic) return topicName(topic);
  const stored = deck && listDecks(store).find(({ id }) => id === deck);
  return stored ? deckTitle(stored) : undefined;
}

/** A few chips that say what a room or an assignment plays. `title` is the name of its words. */
export function describeGame(settings: GameSettings, title?: Phrase): Phrase[] {
  const { kind, rounds } = settings;
  return [
    ...describeWords(settings, title),
    ...(kind ? [message(`game.kind.${kind}`)] : []),
    message('classes.questions', { count: rounds }),
  ];
}

/** The same, without what a form lets its maker choose. */
export function describeWords(settings: GameSettings, title?: Phrase): Phrase[] {
  const { source_language, target_language, pos, difficulty } = settings;
  const source = { language: source_language, isLabel: true };
  const target = { language: target_language, isLabel: true };
  return [
    source_language === target_language ? target : message('classes.pair', { source, target }),
    title,
    pos !== 'any' && message(`game.class.${pos}`),
    difficulty !== 'any' && messageOr(`game.difficulty.${difficulty}`, difficulty),
  ].filter((chip): chip is Phrase => Boolean(chip));
}
