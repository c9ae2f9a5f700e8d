import { reveals } from '../../quiz/fairness/leaks.js';
import type { Flashcard } from './flashcard.js';
import { isLeech, masteryOf } from './schedule.js';

// What each side of a card shows. The pages' script runs this file, and so does the page without a script.

/** The API's words before a broader noun or verb. */
export const LEADS = { n: 'a kind of', v: 'a way to' } as const;

export interface Note {
  /** One of `LEADS`, or nothing. */
  lead: string;
  text: string;
  language: string;
}

export interface FaceOptions {
  /** A broader word in place of the definition. */
  simple: boolean;
  /** Asks the other way round. */
  reversed: boolean;
}

export interface Faces {
  question: Note;
  answer: Note;
  /** The word being learnt, with its article. It is one of the two above. */
  word: Note;
  /** What may be seen beside the question: it tells which sense is meant, and nothing of the answer. */
  hint: Note | null;
  /** What is seen beside the answer. */
  note: Note | null;
  example: Flashcard['example'];
  /** The picture shows the meaning, so it is beside the question only if the word is the answer. */
  isWordAsked: boolean;
}

export type FacedCard = Pick<
  Flashcard,
  'front' | 'back' | 'definition' | 'gloss' | 'noun' | 'simple' | 'example'
>;

const PLAIN: FaceOptions = { simple: false, reversed: false };

export function facesOf(
  card: FacedCard,
  { source, target }: { source: string; target: string },
  { simple, reversed }: FaceOptions = PLAIN,
): Faces {
  const isBilingual = source !== target;
  const lemma = isBilingual ? card.back : card.front;
  // A learner's own term may have its article already.
  const word = {
    lead: '',
    text: card.noun?.text === lemma ? card.noun.withArticle : lemma,
    language: target,
  };
  const definitions = [card.gloss, card.definition].flatMap((text) => (text ? { ...text, lead: '' } : []));
  const broader = card.simple ? [card.simple] : [];
  // A device may still hold cards that were defined in a third language.
  const notes = (simple ? [...broader, ...definitions] : [...definitions, ...broader]).filter(
    (note) => isIn(note, source) || isIn(note, target),
  );
  const note = notes[0] ?? null;
  // A wordnet's examples are often hard, or use another word. The starter's and a teacher's are for learners.
  const example = simple || card.example?.pieces ? card.example : null;

  // A listed word that has no confirmed translation has its definition for a meaning, as within one language.
  const isDefined = !isBilingual || card.front === card.definition?.text;
  const given = { lead: '', text: isBilingual ? card.front : card.back, language: source };
  const meaning = isDefined ? (note ?? given) : given;
  const rest = { word, note: isDefined ? null : note, example };
  if (isBilingual === reversed)
    return { ...rest, question: word, answer: meaning, hint: null, isWordAsked: false };
  const hint = notes.find((one) => !isDefined && isIn(one, source) && !reveals(one.text, lemma)) ?? null;
  return {
    ...rest,
    question: isDefined ? mask(meaning, lemma) : meaning,
    answer: word,
    hint,
    isWordAsked: true,
  };
}

/** The keys of the messages that go above a card. */
export function labelKeys({ pos, schedule }: Pick<Flashcard, 'pos' | 'schedule'>): string[] {
  return [
    ...(pos === null || /^(other|unknown)/.test(pos) ? [] : [`pos.${pos}`]),
    `study.card.mastery.${masteryOf(schedule.interval)}`,
    ...(isLeech(schedule) ? ['study.card.leech'] : []),
  ];
}

/** The keys of the genders that go after the word, where its article does not show them. */
export function genderKeys({ noun }: Pick<Flashcard, 'noun'>): string[] {
  return noun?.hidesGender ? noun.genders.map((gender) => `grammar.gender.short.${gender}`) : [];
}

/** The key of a lead's message. */
export function leadKey({ lead }: Note): string | undefined {
  return { [LEADS.n]: 'study.card.kindOf', [LEADS.v]: 'study.card.wayTo' }[lead];
}

function isIn(note: Note, language: string): boolean {
  return note.language.toLowerCase().split('-')[0] === language;
}

/** Blanks the word, its forms and its close relatives. */
function mask(note: Note, word: string): Note {
  return {
    ...note,
    text: note.text.replace(/[\p{L}\p{M}]+/gu, (token) => (reveals(token, word) ? '…' : token)),
  };
}
