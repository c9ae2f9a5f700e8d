import type { Store } from '../store/store.js';
import { readCourseTexts } from '../teaching/course/course-texts.js';
import type { QuestionContent } from './dealing/question-content.js';

/** Adds what makes a dealt question teach a whole word: its picture, its gloss and its example. */
export function addWholeWord<Dealt extends QuestionContent>(
  store: Store,
  question: Dealt,
  source: string,
): Dealt {
  const { word, concept } = question;
  if (word === undefined || concept === undefined) return question;
  const { picture, gloss, example } = readCourseTexts(store, {
    concept,
    word: word.text,
    source,
    target: word.language,
  });
  return {
    ...question,
    word: { ...(picture && { picture }), ...(gloss && { gloss }), ...(example && { example }), ...word },
  };
}
