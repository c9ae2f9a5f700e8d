import type { FastifyReply } from 'fastify';
import { type Message, message, type Phrase } from '../../../base/messages/phrase.js';
import type { OwnDeck } from '../../../learners/decks/own-decks.js';
import { COLUMN_ROLES, type ColumnRole, MOST_TABLE_COLUMNS } from '../../../learners/decks/table.js';
import { ownDeckKey } from '../../../rdf/iris.js';
import { type LearnerContext, listStudyLanguages } from '../context.js';
import { languageFields } from './language-options.js';
import { countPages, packRows, ROWS_A_PAGE, type TablePage } from './table-form.js';
import { deckFrame } from './views.js';

/** What a table is for: a new deck, more words for a deck, or all the words of one. */
export type Purpose =
  { mode: 'new'; title: string; language: string } | { mode: 'add' | 'edit'; deck: OwnDeck; version: number };

export interface TableView extends TablePage {
  purpose: Purpose;
  translationLanguage: string;
  notices?: readonly Message[];
  problem?: Phrase;
  /** The row that the problem is in, from 1. */
  faultyRow?: number | undefined;
}

export function sendTable(context: LearnerContext, reply: FastifyReply, view: TableView): FastifyReply {
  const { table, page, purpose, translationLanguage, notices, problem, faultyRow } = view;
  const { roles, rows } = table;
  const deck = purpose.mode === 'new' ? undefined : purpose.deck;
  const { language, title } = purpose.mode === 'new' ? purpose : purpose.deck;
  const languages: Partial<Record<ColumnRole, string>> = {
    word: language,
    example: language,
    translation: translationLanguage,
  };
  const nameOf = (role: ColumnRole): Message => message(`myDecks.role.${role}`);
  const [first, pages] = [(page - 1) * ROWS_A_PAGE, countPages(table)];
  const open = {
    ...(!deck && { language }),
    ...(!deck?.translationLanguage && { translation_language: translationLanguage }),
  };
  return context.pages.send(
    reply,
    'learners/decks/table',
    deckFrame({
      title: message(`myDecks.table.title.${purpose.mode}`),
      ...(roles.length > 2 && { width: 'wide' }),
      deckTitle: title,
      deckPath: deck && ownDeckKey(deck.id),
      action: deck ? `${ownDeckKey(deck.id)}/table` : '/my/decks/table',
      ...(purpose.mode !== 'new' && { mode: purpose.mode, version: purpose.version }),
      languages: languageFields(context.pages.translator(reply.request), listStudyLanguages(context), open),
      notices,
      problem,
      packed: packRows(table),
      page,
      paging: pages > 1 && { pages, hasPrevious: page > 1, hasNext: page < pages },
      mayAddColumn: roles.length < MOST_TABLE_COLUMNS,
      columns: roles.map((chosen, index) => ({
        number: index + 1,
        roles: COLUMN_ROLES.map((role) => ({ role, name: nameOf(role), isChosen: role === chosen })),
      })),
      rows: rows.slice(first, first + ROWS_A_PAGE).map(({ cells, isLeftOut }, place) => ({
        index: first + place,
        number: first + place + 1,
        isKept: !isLeftOut,
        isFaulty: first + place + 1 === faultyRow,
        cells: roles.map((role, column) => ({
          text: cells[column] ?? '',
          name: nameOf(role),
          lang: languages[role] ?? false,
        })),
      })),
    }),
  );
}
