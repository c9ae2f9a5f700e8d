import { withoutArticle } from '../languages/language-profile.js';
import type { Lesson, Option, QuestionContent } from './dealing/question-content.js';
import type { Kind } from './kinds/registry.js';
import { KINDS } from './kinds/registry.js';
import { isSameForm, markTyped, type TypedVerdict } from './typed-answers.js';

/** A question with its key. It is plain JSON, and knows nothing of who is asked. */
export interface Question extends QuestionContent {
  kind: Kind;
}

/** Options by their places, or what was typed: one word, or the cells of a table. Nothing at all means that time ran out. */
export type Response = { selected: number[] } | { typed: string[] };

/** Zero for a wrong answer. */
export function pointsFor(question: Question, response: Response): number {
  if (question.typing) return markResponse(question, response)?.isRight ? 1 : 0;
  if ('typed' in response) {
    const isRight = question.table?.rows.every(({ form, variants = [] }, row) =>
      isSameForm(response.typed[row], form, ...variants),
    );
    return isRight ? 1 : 0;
  }
  const selected = new Set(response.selected);
  const isRight =
    selected.size === question.correct.length && question.correct.every((place) => selected.has(place));
  return isRight ? KINDS[question.kind].marking.points(question) : 0;
}

/** Undefined unless a word was typed. */
export function markResponse({ typing, language }: Question, response: Response): TypedVerdict | undefined {
  if (!typing || !('typed' in response)) return undefined;
  const [text = ''] = response.typed;
  if (typing.hasArticles) return markTyped([text], typing.accepted);
  return markTyped(
    [text, withoutArticle(text, language), language === 'en' ? text.replace(/^\s*to /i, '') : text],
    typing.accepted,
  );
}

/** After a wrong choice, what the chosen word means; otherwise the question's own lesson. */
export function lessonFor(question: Question, response: Response): Lesson {
  const wrong =
    'selected' in response ? response.selected.find((place) => !question.correct.includes(place)) : undefined;
  return question.options[wrong ?? -1]?.lesson ?? question.lesson;
}

/** Whether it is answered by picking several options. */
export function picksSeveral({ kind }: Question): boolean {
  return KINDS[kind].marking.picksSeveral;
}

/** An option as the API gives it, which is in English where it names a gender. */
export function spellOption({ text, gender }: Option): string {
  return gender ? `${text} (${gender})` : text;
}

/** The right answer as text. */
export function keyOf({ typing, options, correct }: Question): string {
  return typing?.accepted[0] ?? correct.map((place) => options[place]?.text).join(', ');
}
