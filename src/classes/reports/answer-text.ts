import type { Option } from '../../quiz/dealing/question-content.js';
import { keyOf, type Question, type Response } from '../../quiz/question.js';

/** What was chosen or typed. Null for nothing. */
export function spellResponse({ options }: Question, response: Response): string | null {
  const parts =
    'typed' in response
      ? response.typed.map(tidy)
      : response.selected.toSorted((a, b) => a - b).map((place) => spellOption(options[place] as Option));
  return parts.some(Boolean) ? parts.join(', ') : null;
}

/** A question as a report names it. With `isTyped`, it was asked as a table if it has one. */
export function spellQuestion(question: Question, isTyped: boolean): { prompt: string; answer: string } {
  const { prompt, table, typing, correct } = question;
  if (isTyped && table)
    return { prompt: table.title.text, answer: table.rows.map(({ form }) => form).join(', ') };
  return {
    prompt: prompt.text,
    answer: typing ? keyOf(question) : (spellResponse(question, { selected: correct }) ?? ''),
  };
}

/** "l'acqua" is spelt the same in both genders. The initial tells them apart in any of the interface's languages. */
function spellOption({ text, gender }: Option): string {
  return gender ? `${text} (${gender[0]}.)` : text;
}

/** Typed text goes into spreadsheets and pages, so it is kept to one line. */
function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
}
