import {
  type FaceOptions,
  facesOf,
  genderKeys,
  labelKeys,
  leadKey,
  type Note,
} from '../../learners/reviews/faces.js';
import { t } from '../messages/translate.js';
import { ROOT } from './device.js';
import { byId, create } from './elements.js';
import type { Card } from './pack-shape.js';
import type { Round } from './round.js';

export interface Text {
  text: string;
  language: string;
}

export interface CardDisplay extends FaceOptions {
  isFlipped: boolean;
}

/** Beyond this many letters, a face is set as a sentence and not as a headword. */
const LONGEST_HEADWORD = 28;

function fill(id: string, content: Text | null | undefined | false): void {
  const element = byId(id);
  element.hidden = !content;
  element.textContent = content ? content.text : '';
  element.lang = content ? content.language : '';
  element.classList.toggle('is-long', element.textContent.length > LONGEST_HEADWORD);
}

/** A lead is in the language of the page, which may not be that of the note. */
function fillNote(id: string, note: Note | null | false): void {
  fill(id, note);
  const key = note && leadKey(note);
  if (key) byId(id).prepend(create('span', { lang: document.documentElement.lang }, t(key)), ' ');
}

/** Draws the round's card, and gives the word being learnt if it is in view. */
export function showCard(round: Round, card: Card, display: CardDisplay): Text | undefined {
  const { isFlipped } = display;
  const { source_language: source, target_language: target } = round.pack;
  const { question, answer, word, hint, note, example, isWordAsked } = facesOf(
    card,
    { source, target },
    display,
  );
  const isWordShown = isFlipped || !isWordAsked;
  const plurals = isFlipped ? (card.noun?.plurals ?? []).map(({ withArticle }) => withArticle) : [];

  byId('about').textContent = labelKeys(card)
    .map((key) => t(key))
    .join(' · ');
  fill(
    'picture',
    card.picture !== undefined && (isFlipped || isWordAsked) && { text: card.picture, language: '' },
  );
  fillNote('question', question);
  fillNote('answer', isFlipped && answer);
  const said = card.reading ?? card.ipa;
  fill('said', isWordShown && said !== undefined && { text: said, language: target });
  byId(isWordAsked ? 'answer' : 'question').after(byId('said'));
  const gender = create('span', { className: 'card-gender', lang: document.documentElement.lang });
  gender.dataset.gender = genderKeys(card)
    .map((key) => t(key))
    .join('/');
  if (isWordShown && gender.dataset.gender) byId(isWordAsked ? 'answer' : 'question').append(gender);
  fill('plural', plurals.length > 0 && { text: plurals.join(', '), language: target });
  byId('forms').hidden = plurals.length === 0;
  fillNote('note', isFlipped ? note : hint);
  fill('example', isFlipped && example);
  if (isFlipped && example?.pieces)
    byId('example').replaceChildren(
      ...example.pieces.map((piece, at) => (at % 2 ? create('b', {}, piece) : piece)),
    );
  fill('translation', isFlipped && example?.translation);

  byId('card').classList.toggle('is-flipped', isFlipped);
  byId('more').hidden = card.standsAlone === true;
  byId<HTMLAnchorElement>('more').href = pageOf(card.concept);
  byId('flip').hidden = isFlipped;
  byId('ratings').hidden = !isFlipped;
  byId('count').textContent = t('script.flashcards.count', { place: round.done + 1, size: round.size });
  byId<HTMLProgressElement>('progress').value = round.done / round.size;
  return isWordShown ? word : undefined;
}

/** Whatever the IRI holds, the link stays on this site. */
function pageOf(iri: string): string {
  return iri.startsWith(`${location.origin}/`) ? iri : `${ROOT}/resource?iri=${encodeURIComponent(iri)}`;
}
