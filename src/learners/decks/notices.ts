import { type Message, message } from '../../base/messages/phrase.js';
import type { WordList } from '../../formats/word-list/word-list.js';

/** What was guessed in reading an upload. */
export interface Notice {
  /** For the API. */
  warning: string;
  /** For pages. Undefined where they show it in another way, as the preview does the columns. */
  shown: Message | undefined;
}

/** What pages say in place of `listWarnings`, in the same order. */
export function describeList({ titles, columns, guess }: WordList): Message[] {
  const taken = columns.map(({ role, language = 'und' }, index) =>
    message('myDecks.notice.column', { number: index + 1, role, language: { language } }),
  );
  return [
    ...titles.map(({ cells }) =>
      message('myDecks.notice.title', { text: cells.filter(Boolean).join(', ').slice(0, 80) }),
    ),
    ...(guess ? [message('myDecks.notice.columns', { columns: { list: taken, type: 'unit' } })] : []),
  ];
}
