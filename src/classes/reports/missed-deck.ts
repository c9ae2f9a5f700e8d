import { refusal } from '../../base/messages/english.js';
import type { Translator } from '../../base/messages/translator.js';
import type { DeckEditor } from '../../learners/decks/editor.js';
import { pairOfGame } from '../../learners/progress/games.js';
import { findTaughtWord } from '../../learners/reviews/missed-words.js';
import type { Store } from '../../store/store.js';
import type { Report } from './report.js';
import { hardestFirst, isMissed, tallyQuestions } from './tally.js';

/** With the words that are put before it, it must fit a deck's title. */
const LONGEST_NAME = 60;

/** Gives the id of a new own deck for the report's maker. By default it has every word that anyone missed. */
export function makeMissedDeck(
  { store, deckEditor }: { store: Store; deckEditor: DeckEditor },
  report: Report,
  t: Translator,
  questionIds?: readonly string[],
): Promise<string> {
  const pair = pairOfGame(report.settings);
  const terms = hardestFirst(tallyQuestions(report))
    .filter((tally) => questionIds?.includes(tally.question.id) ?? isMissed(tally))
    .flatMap(({ question }) => {
      const taught = question.ownTerm ?? findTaughtWord(store, pair, question);
      const side = pair.source === pair.target ? 'definition' : 'translation';
      return taught ? [{ word: taught.word, [side]: taught.meaning, concept: question.concept }] : [];
    });
  if (terms.length === 0) throw refusal('data', 'report.error.noWords');
  const name = [...(report.title ?? report.code ?? '')].slice(0, LONGEST_NAME).join('');
  return deckEditor.createFromPairs(report.makerId, {
    title: t.message('report.deck.title', { name }),
    language: pair.target,
    translationLanguage: pair.source,
    terms,
  });
}
