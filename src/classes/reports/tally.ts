import { groupBy } from '../../base/grouping.js';
import type { Round } from '../../quiz/solo.js';
import { spellQuestion } from './answer-text.js';
import type { GivenAnswer, Report } from './report.js';

export interface WrongAnswer {
  text: string;
  count: number;
}

/** How a class did on one question. */
export interface QuestionTally {
  question: Round;
  place: number;
  prompt: string;
  answer: string;
  right: number;
  wrong: number;
  /** Those who let the time run out. Someone who never met the question is not counted. */
  unanswered: number;
  commonestWrong: WrongAnswer | null;
}

/** In the order in which they were asked. */
export function tallyQuestions({ questions, players, isTyped }: Report): QuestionTally[] {
  const byPlace = groupBy(
    players.flatMap(({ answers }) => answers),
    ({ place }) => place,
  );
  return questions.map((question, place) => {
    const answers = byPlace.get(place) ?? [];
    const right = answers.filter(({ isRight }) => isRight).length;
    const unanswered = answers.filter(({ text }) => text === null).length;
    return {
      question,
      place,
      ...spellQuestion(question, isTyped),
      right,
      wrong: answers.length - right - unanswered,
      unanswered,
      commonestWrong: countWrongAnswers(answers)[0] ?? null,
    };
  });
}

/** The commonest first. Capital letters make no other answer. */
export function countWrongAnswers(answers: readonly Omit<GivenAnswer, 'place'>[]): WrongAnswer[] {
  const texts = answers.flatMap(({ text, isRight }) => (isRight || text === null ? [] : [text]));
  return [...groupBy(texts, (text) => text.toLowerCase()).values()]
    .map((same) => ({ text: same[0] as string, count: same.length }))
    .sort((one, other) => other.count - one.count);
}

export function isMissed({ wrong, unanswered }: QuestionTally): boolean {
  return wrong + unanswered > 0;
}

/** Null while nobody has met the question. */
export function shareRight({ right, wrong, unanswered }: QuestionTally): number | null {
  return right + wrong + unanswered === 0 ? null : right / (right + wrong + unanswered);
}

export function hardestFirst(tallies: readonly QuestionTally[]): QuestionTally[] {
  return tallies.toSorted((one, other) => (shareRight(one) ?? 2) - (shareRight(other) ?? 2));
}
