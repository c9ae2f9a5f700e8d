import { randomBytes, randomUUID } from 'node:crypto';
import { LemongroveError } from '../../base/errors.js';
import type { Term } from '../../decks/deck.js';
import type { Matches } from '../../decks/match.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { languageName } from '../../rdf/languages.js';
import type { Queries, State } from '../../state/state.js';
import { lockLearner } from '../account/learner.js';
import type { DeckLimits } from '../settings.js';
import type { DeckWorker } from './deck-worker.js';
import type { OwnDeckContent } from './document.js';
import { listOwnDecks, type OwnDeck, rememberTerms } from './own-decks.js';
import { tooManyTerms, type Upload, uploadTooLarge } from './upload.js';

interface DeckChanges {
  title?: string | undefined;
  terms?: readonly Term[] | undefined;
  shared?: boolean | undefined;
  /** The version that the change was made against. Without it, the one just read. */
  version?: number | undefined;
}

const MOST_MISSING = { words: 200, length: 60 };

const nameOf = ({ concept, word }: Term): string => `${concept} ${word}`;

/** Makes and changes learners' decks. Every document is checked against the shapes before it is stored. */
export class DeckEditor {
  constructor(
    private readonly state: State,
    private readonly worker: DeckWorker,
    private readonly limits: DeckLimits,
    private readonly now: () => number,
  ) {}

  /** Gives the new deck's id, and what was guessed in reading the upload. */
  async create(
    learnerId: string,
    title: string,
    upload: Upload,
  ): Promise<{ id: string; warnings: string[] }> {
    await this.#checkRoom(this.state.database, learnerId);
    const { terms, missing, warnings } = await this.#match(upload);
    const content = { title, language: primaryLanguage(upload.language), terms };
    return { id: await this.#insert(learnerId, content, missing), warnings };
  }

  copy(learnerId: string, { title, language, terms }: OwnDeck): Promise<string> {
    return this.#insert(learnerId, { title, language, terms }, []);
  }

  /** Gives what was guessed in reading the upload. */
  async extend(deck: OwnDeck, upload: Omit<Upload, 'language'>): Promise<string[]> {
    const { terms, missing, warnings } = await this.#match({ ...upload, language: deck.language });
    await this.change({ ...deck, missing }, { terms: [...deck.terms, ...terms] });
    return warnings;
  }

  /** Of two changes to one version the first stands, and the second is told so. */
  async change(
    deck: OwnDeck,
    { title = deck.title, shared, version = deck.version, ...changes }: DeckChanges,
  ): Promise<void> {
    const { id, language } = deck;
    const terms = [...new Map((changes.terms ?? deck.terms).map((term) => [nameOf(term), term])).values()];
    const checked = new Set(deck.terms.map(nameOf));
    const unchecked = terms.filter((term) => !checked.has(nameOf(term)));
    const turtle = await this.#write({ id, title, language, terms }, unchecked);
    const isShared = shared ?? deck.shareKey !== null;
    const columns = {
      title,
      turtle,
      term_count: terms.length,
      missing: JSON.stringify(deck.missing),
      share_token: isShared ? (deck.shareKey ?? randomBytes(18).toString('base64url')) : null,
      version: version + 1,
    };
    const changed = await this.state.transactDurably((transaction) =>
      transaction
        .updateTable('learner_decks')
        .set(columns)
        .where('id', '=', id)
        .where('version', '=', version)
        .where('version', '=', deck.version)
        .returning('id')
        .executeTakeFirst(),
    );
    if (!changed)
      throw new LemongroveError('conflict', 'This deck was changed meanwhile. Reload it and try again.');
    rememberTerms(id, version + 1, terms);
  }

  /** Its cards stay in the learner's queue. */
  async remove({ id }: OwnDeck): Promise<void> {
    await this.state.database.deleteFrom('learner_decks').where('id', '=', id).execute();
  }

  async #match(upload: Upload): Promise<Matches> {
    const { deckUploadLimit, deckMaxTerms: maxTerms } = this.limits;
    if (upload.bytes.length > deckUploadLimit) throw uploadTooLarge(deckUploadLimit);
    const matches = await this.worker.run('match', { ...upload, maxTerms, maxLength: deckUploadLimit });
    const missing = matches.missing
      .slice(0, MOST_MISSING.words)
      .map((word) => word.slice(0, MOST_MISSING.length));
    if (matches.terms.length > 0) return { ...matches, missing };
    const examples = missing.slice(0, 5).join(', ');
    const problem = `None of these words is in the ${languageName(upload.language)} lexicons: ${examples}.`;
    throw new LemongroveError('data', [problem, ...matches.warnings].join(' '));
  }

  async #write(content: OwnDeckContent, unchecked: readonly Term[]): Promise<string> {
    if (content.terms.length > this.limits.deckMaxTerms) throw tooManyTerms(this.limits.deckMaxTerms);
    return this.worker.run('write', { ...content, unchecked });
  }

  async #insert(learnerId: string, content: Omit<OwnDeckContent, 'id'>, missing: string[]): Promise<string> {
    const id = randomUUID();
    const row = {
      learner_id: learnerId,
      id,
      title: content.title,
      language: content.language,
      term_count: content.terms.length,
      turtle: await this.#write({ id, ...content }, []),
      missing: JSON.stringify(missing),
      share_token: null,
      version: 1,
      created_at: this.now(),
    };
    await this.state.transactDurably(async (transaction) => {
      await lockLearner(transaction, learnerId, this.now());
      await this.#checkRoom(transaction, learnerId);
      await transaction.insertInto('learner_decks').values(row).execute();
    });
    rememberTerms(id, row.version, content.terms);
    return id;
  }

  async #checkRoom(database: Queries, learnerId: string): Promise<void> {
    const most = this.limits.decksPerLearner;
    if ((await listOwnDecks(database, learnerId)).length < most) return;
    throw new LemongroveError(
      'limit',
      `A learner keeps at most ${most} decks (--decks-per-learner). Delete one first.`,
    );
  }
}
