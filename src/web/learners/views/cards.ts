import { randomUUID } from 'node:crypto';
import { joined, message, type Phrase } from '../../../base/messages/phrase.js';
import type { LanguagePair } from '../../../learners/reviews/card-id.js';
import { facesOf, genderKeys, labelKeys, leadKey, type Note } from '../../../learners/reviews/faces.js';
import type { Flashcard } from '../../../learners/reviews/flashcard.js';
import { QUALITIES } from '../../../learners/reviews/schedule.js';
import type { Study } from '../../../learners/reviews/study-decks.js';
import { deckTitle } from '../../languages/names.js';
import { withQuery } from '../../pages/links.js';
import type { PageView } from '../../pages/pages.js';

const RATINGS = Object.entries(QUALITIES).map(([name, quality], place) => ({
  name,
  label: message(`study.rating.${name}`),
  hint: message(`study.rating.${name}.hint`),
  quality,
  shortcut: place + 1,
}));

/** The address of a study page for a pair of languages. */
export function pairPath(path: string, { source, target }: LanguagePair, more = {}): string {
  return withQuery(path, { source_language: source, target_language: target, ...more });
}

export function cardsPath(pair: LanguagePair, deck?: string): string {
  return pairPath('/study/cards', pair, { deck });
}

export function titleOf({ pair, deck }: Study): Phrase {
  return deck ? deckTitle(deck) : message('study.everything', { language: { language: pair.target } });
}

/** Without a study it is the shell that a device keeps, which its script fills in. */
export function cardsPage(open?: { study: Study; card: Flashcard | undefined }): PageView {
  const page = {
    section: 'study',
    width: 'narrow',
    styles: ['study', 'flashcard-faces', 'flashcards'],
    scripts: ['flashcards'],
    scriptMessages: ['study.card.', 'pos.', 'grammar.gender.'],
    ratings: RATINGS,
  } satisfies Partial<PageView>;
  if (!open) return { ...page, title: message('study.flashcards'), backPath: '/study' };
  const { study, card } = open;
  return {
    ...page,
    title: titleOf(study),
    backPath: pairPath('/study', study.pair),
    plain: card && {
      ...plainCard(card, study.pair),
      path: cardsPath(study.pair, study.deck?.id),
      suspendPath: pairPath('/study/suspend', study.pair, { deck: study.deck?.id }),
    },
  };
}

/** A card for a browser without scripts. */
function plainCard(card: Flashcard, pair: LanguagePair): object {
  const { question, answer, hint, note, example, isWordAsked } = facesOf(card, pair);
  const gender = joined(
    genderKeys(card).map((key) => message(key)),
    '/',
  );
  return {
    reviewId: randomUUID(),
    cardId: card.cardId,
    front: card.front,
    labels: joined(
      labelKeys(card).map((key) => message(key)),
      ' · ',
    ),
    frontPicture: isWordAsked && card.picture,
    backPicture: !isWordAsked && card.picture,
    frontSaid: !isWordAsked && (card.reading ?? card.ipa),
    backSaid: isWordAsked && (card.reading ?? card.ipa),
    question: { ...noteView(question), gender: !isWordAsked && gender },
    answer: { ...noteView(answer), gender: isWordAsked && gender, isLong: !isWordAsked },
    hint: hint && noteView(hint),
    note: note && note !== hint && noteView(note),
    plurals: card.noun?.plurals.map(({ withArticle }) => withArticle).join(', '),
    target: pair.target,
    example: example && {
      language: example.language,
      pieces: (example.pieces ?? [example.text]).map((text, at) => ({ text, isWord: at % 2 === 1 })),
      translation: example.translation,
    },
  };
}

function noteView(note: Note): object {
  const key = leadKey(note);
  return { ...note, lead: key ? message(key) : '' };
}
