import { randomBytes, randomUUID } from 'node:crypto';
import { LemongroveError } from '../../base/errors.js';
import { refusal } from '../../base/messages/english.js';
import { withMessage } from '../../base/messages/phrase.js';
import { type DeckLanguages, nameOfTerm, type OwnTerm, ownMeaningOf } from '../../decks/own/term.js';
import type { Queries, State } from '../../state/state.js';
import { lockLearner } from '../account/learner.js';
import type { DeckLimits } from '../settings.js';
import { checkTerms, hasOwnTexts, noneFound, readLanguages } from './checks.js';
import type { DeckWorker } from './deck-worker.js';
import type { OwnDeckContent } from './document.js';
import { moveCorrectedCards } from './moved-cards.js';
import { listOwnDecks, type OwnDeck, rememberTerms } from './own-decks.js';
import type { Reading } from './reading.js';
import { type ListedTerm, termsOfTable } from './table.js';
import { tooManyTerms, type Upload, uploadTooLarge } from './upload.js';

interface DeckChanges {
  title?: string | undefined;
  /** Those that are new or changed are looked up again. */
  terms?: readonly ListedTerm[] | undefined;
  /** For its end. */
  added?: readonly ListedTerm[] | undefined;
  /** Whether a concept that a word does not have is refused, and not replaced by one that it has. */
  checksConcepts?: boolean;
  /** For a deck that gets its first translations. */
  translationLanguage?: string | null | undefined;
  shared?: boolean | undefined;
  /** The version that the change was made against. Without it, the one just read. */
  version?: number | undefined;
}

export interface NewDeck extends DeckLanguages {
  title: string;
  terms: readonly ListedTerm[];
}

const MOST_MISSING = { words: 200, length: 60 };

/** Makes and changes learners' decks. Every document is checked against the shapes before it is stored. */
export class DeckEditor {
  constructor(
    private readonly state: State,
    private readonly worker: DeckWorker,
    private readonly limits: DeckLimits,
    private readonly now: () => number,
  ) {}

  /** What an upload holds. It stores nothing. */
  async read(upload: Upload): Promise<Reading> {
    const { deckUploadLimit: maxLength, deckMaxTerms: maxTerms } = this.limits;
    if (upload.bytes.length > maxLength) throw uploadTooLarge(maxLength);
    const languages = readLanguages(upload);
    const reading = await this.worker.run('read', { ...upload, ...languages, maxTerms, maxLength });
    if ('table' in reading) return reading;
    const missing = reading.missing
      .slice(0, MOST_MISSING.words)
      .map((word) => word.slice(0, MOST_MISSING.length));
    if (reading.terms.length === 0) throw noneFound(languages.language, missing, reading.notices);
    return { ...reading, missing };
  }

  /** Gives the new deck's id. */
  create(learnerId: string, deck: Omit<NewDeck, 'terms'>, reading: Reading): Promise<string> {
    if ('table' in reading)
      return this.createFromPairs(learnerId, { ...deck, terms: termsOfTable(reading.table) });
    const content = { title: deck.title, ...readLanguages(deck), translationLanguage: null };
    return this.#insert(learnerId, { ...content, terms: reading.terms }, reading.missing);
  }

  /** Keeps each word and translation as it is. A term's `concept`, or its synset, counts if both sides have it. */
  async createFromPairs(learnerId: string, deck: NewDeck): Promise<string> {
    const languages = readLanguages(deck);
    const listed = checkTerms(deck.terms, languages, this.limits);
    const terms = await this.worker.run('link', { ...languages, terms: listed });
    const translationLanguage = terms.some(hasOwnTexts) ? languages.translationLanguage : null;
    return this.#insert(
      learnerId,
      { title: deck.title, language: languages.language, translationLanguage, terms },
      [],
    );
  }

  copy(learnerId: string, { title, language, translationLanguage, terms }: OwnDeck): Promise<string> {
    return this.#insert(learnerId, { title, language, translationLanguage, terms }, []);
  }

  /** Of two changes to one version the first stands, and the second is told so. */
  async change(deck: OwnDeck, changes: DeckChanges): Promise<void> {
    const { title = deck.title, shared, version = deck.version } = changes;
    const { id, language } = deck;
    const given = deck.translationLanguage ?? readLanguages({ language, ...changes }).translationLanguage;
    const { terms, unchecked } = await this.#revise(deck.terms, changes, {
      language,
      translationLanguage: given,
    });
    const translationLanguage = deck.translationLanguage ?? (terms.some(hasOwnTexts) ? given : null);
    const languages = { language, translationLanguage };
    const isShared = shared ?? deck.shareKey !== null;
    const columns = {
      title,
      translation_language: translationLanguage,
      turtle: await this.worker.run('write', { id, title, ...languages, terms, unchecked }),
      term_count: terms.length,
      missing: JSON.stringify(deck.missing),
      share_token: isShared ? (deck.shareKey ?? randomBytes(18).toString('base64url')) : null,
      version: version + 1,
    };
    await this.state.transactDurably(async (transaction) => {
      await lockLearner(transaction, deck.ownerId, this.now());
      const changed = await transaction
        .updateTable('learner_decks')
        .set(columns)
        .where('id', '=', id)
        .where('version', '=', version)
        .where('version', '=', deck.version)
        .returning('id')
        .executeTakeFirst();
      if (!changed) throw refusal('conflict', 'myDecks.error.changed');
      await moveCorrectedCards(transaction, deck.ownerId, languages, { before: deck.terms, after: terms });
    });
    rememberTerms(id, version + 1, terms);
  }

  /** Its cards stay in the learner's queue. */
  async remove({ id }: OwnDeck): Promise<void> {
    await this.state.database.deleteFrom('learner_decks').where('id', '=', id).execute();
  }

  close(): Promise<void> {
    return this.worker.close();
  }

  /** A term that the deck has already stays as it is, even if its lexicon is gone. */
  async #revise(
    before: readonly OwnTerm[],
    { terms: after = before, added = [], checksConcepts }: DeckChanges,
    languages: DeckLanguages,
  ): Promise<{ terms: OwnTerm[]; unchecked: OwnTerm[] }> {
    const known = new Map(before.map((term) => [nameOfTerm(term), term]));
    const listed = checkTerms(
      [...after, ...added],
      languages,
      this.limits,
      known,
      added.length > 0 ? after.length : 0,
    );
    const fresh = listed.filter((term) => !known.has(nameOfTerm(term)));
    const unchecked = new Set(
      fresh.filter((term) => checksConcepts && term.concept && ownMeaningOf(term) === undefined),
    );
    const unlinked = fresh.filter((term) => !unchecked.has(term));
    const linked =
      unlinked.length > 0 ? await this.worker.run('link', { ...languages, terms: unlinked }) : [];
    for (const [index, term] of unlinked.entries()) known.set(nameOfTerm(term), linked[index] as OwnTerm);
    const terms = listed.map((term) => known.get(nameOfTerm(term)) ?? term);
    return {
      terms: [...new Map(terms.map((term) => [nameOfTerm(term), term])).values()],
      unchecked: [...unchecked],
    };
  }

  async #insert(learnerId: string, content: Omit<OwnDeckContent, 'id'>, missing: string[]): Promise<string> {
    if (content.terms.length > this.limits.deckMaxTerms) throw tooManyTerms(this.limits.deckMaxTerms);
    const id = randomUUID();
    const row = {
      learner_id: learnerId,
      id,
      title: content.title,
      language: content.language,
      translation_language: content.translationLanguage,
      term_count: content.terms.length,
      turtle: await this.worker.run('write', { id, ...content, unchecked: [] }),
      missing: JSON.stringify(missing),
      share_token: null,
      version: 1,
      created_at: this.now(),
    };
    await this.state.transactDurably(async (transaction) => {
      await lockLearner(transaction, learnerId, this.now());
      await this.checkRoom(learnerId, transaction);
      await transaction.insertInto('learner_decks').values(row).execute();
    });
    rememberTerms(id, row.version, content.terms);
    return id;
  }

  /** Refuses a learner who has as many decks as one may keep. */
  async checkRoom(learnerId: string, database: Queries = this.state.database): Promise<void> {
    const most = this.limits.decksPerLearner;
    if ((await listOwnDecks(database, learnerId)).length < most) return;
    const problem = `A learner keeps at most ${most} decks (--decks-per-learner). Delete one first.`;
    throw withMessage(new LemongroveError('limit', problem), 'myDecks.error.tooManyDecks', { limit: most });
  }
}
