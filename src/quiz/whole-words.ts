import type { Key } from '../rdf/keys.js';
import type { Store } from '../store/store.js';
import { readCourseTexts } from '../teaching/course/course-texts.js';
import { describeNoun, type NounDisplay } from '../teaching/grammar/noun-display.js';
import { describeSound } from '../teaching/sound/sound.js';
import type { Lesson, Option, QuestionContent } from './dealing/question-content.js';

/** Adds what makes a dealt question teach a whole word: its article, plural, sound, picture, gloss and example. */
export function addWholeWord<Dealt extends QuestionContent>(
  store: Store,
  question: Dealt,
  source: string,
): Dealt {
  const { word, concept, lesson } = question;
  if (word === undefined) return question;
  const learnt = { concept, word: word.text, source, target: word.language };
  const { picture, gloss, example } = readCourseTexts(store, learnt);
  const noun = describeNoun(store, lesson.entry, concept);
  const plural = noun?.plurals[0]?.withArticle;
  // A gap that another sentence made must not get this one's translation.
  const isOtherSentence =
    question.prompt.text.includes('____') && !question.prompt.text.endsWith(`_${example?.pieces.at(-1)}`);
  const whole = {
    ...question,
    word: {
      ...(plural && { plural }),
      ...(picture && { picture }),
      ...(gloss && { gloss }),
      ...(example && !isOtherSentence && { example }),
      ...word,
    },
    lesson: lesson.word.text === word.text ? completeLesson(store, lesson, concept, noun) : lesson,
    options: question.options.map(({ lesson, concept, ...option }) =>
      lesson ? { ...option, lesson: completeLesson(store, lesson, concept) } : option,
    ),
  };
  return addOptionReadings(whole);
}

/** Puts its reading on each option that is a word with a known one, unless that would single the key out. */
function addOptionReadings<Dealt extends QuestionContent>(question: Dealt): Dealt {
  const options = question.options.map((option): Option => {
    const { word, reading } = option.lesson ?? question.lesson;
    return reading && word.text === option.text && word.language === question.language
      ? { ...option, reading }
      : option;
  });
  const wrong = options.filter((_, place) => !question.correct.includes(place));
  const keyHasOne = question.correct.some((place) => options[place]?.reading);
  return wrong.some(({ reading }) => Boolean(reading) === keyHasOne) ? { ...question, options } : question;
}

/**
 * Puts each option's article before it, for a kind in which no article could say which option is right.
 * Unless all have one, none gets one.
 */
export function addOptionArticles<Dealt extends QuestionContent>(question: Dealt): Dealt {
  const options = question.options.map((option): Option => {
    const { word, article } = option.lesson ?? question.lesson;
    return article && word.text === option.text ? { ...option, article } : option;
  });
  return options.every(({ article }) => article) ? { ...question, options } : question;
}

function completeLesson(
  store: Store,
  lesson: Lesson,
  concept: Key | undefined,
  noun = describeNoun(store, lesson.entry, concept),
): Lesson {
  return {
    ...addArticle(lesson, noun),
    ...describeSound(store, lesson.entry, lesson.word.text, concept),
    // The maker of an own deck may have given one.
    ...(lesson.reading && { reading: lesson.reading }),
  };
}

function addArticle(lesson: Lesson, noun: NounDisplay | null): Lesson {
  if (noun === null || noun.text !== lesson.word.text) return lesson;
  const [gender, other] = noun.hidesGender ? noun.genders : [];
  return { ...lesson, ...(noun.article && { article: noun.article }), ...(gender && !other && { gender }) };
}
