import { listDecks } from '../../decks/stored-decks.js';
import { primaryLanguage } from '../../languages/language-data.js';
import type { Provider } from '../../learners/account/sign-in/providers.js';
import { listOwnLanguages, readOwnDeck, toOwnStudyDeck } from '../../learners/decks/own-decks.js';
import { type Study, type StudyDeck, toStudyDeck } from '../../learners/reviews/study-decks.js';
import { findLanguage, listLanguages } from '../../quiz/setup/availability.js';
import type { Queries } from '../../state/state.js';
import type { WebContext } from '../context.js';
import type { StudyQuery } from './schemas.js';

export interface LearnerContext extends WebContext {
  database: Queries;
  providers: readonly Provider[];
}

/** Cards go by primary tags, so that `pt` and `pt-BR` share them. */
export function listStudyLanguages({ store }: WebContext): string[] {
  return [...new Set(listLanguages(store).map(primaryLanguage))];
}

/** A public deck, or one of the learner's own. */
export async function findStudyDeck(
  { store, database }: LearnerContext,
  learnerId: string,
  id: string,
): Promise<StudyDeck> {
  const deck = listDecks(store).find((found) => found.id === id.normalize('NFC'));
  return deck ? toStudyDeck(store, deck) : toOwnStudyDeck(await readOwnDeck(database, id, { learnerId }));
}

export async function toStudy(context: LearnerContext, learnerId: string, query: StudyQuery): Promise<Study> {
  const { database, store, base } = context;
  const known = async (tag: string): Promise<string> => {
    const language = primaryLanguage(tag);
    const isKnown =
      listStudyLanguages(context).includes(language) ||
      (await listOwnLanguages(database, learnerId)).includes(language);
    return isKnown ? language : primaryLanguage(findLanguage(store, language));
  };
  const pair = { source: await known(query.source_language), target: await known(query.target_language) };
  const deck = query.deck === undefined ? undefined : await findStudyDeck(context, learnerId, query.deck);
  return { database, store, base, learnerId, pair, deck };
}
