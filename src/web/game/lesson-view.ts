import { type Message, message } from '../../base/messages/phrase.js';
import type { Lesson } from '../../quiz/dealing/question-content.js';
import { lessonFor, type Question, type Response } from '../../quiz/question.js';
import { withArticle } from '../../teaching/grammar/grammar.js';
import { type WordView, wordView } from '../pages/links.js';

interface LessonView {
  word: WordView;
  /** Its reading, or else its IPA. */
  said: WordView | null;
  gender: Message | null;
  link: Message | null;
  about: WordView | null;
}

export function lessonView({ word, entry, article, gender, reading, ipa, link, about }: Lesson): LessonView {
  const name = about?.isBroader ? 'kindOf' : link.replace(/^is /, '');
  const said = reading ?? ipa;
  return {
    word: wordView(withArticle(article, word.text), word.language, entry),
    said: said ? wordView(said, word.language) : null,
    gender: gender ? message(`grammar.gender.short.${gender}`) : null,
    link: name ? message(`game.lesson.${name}`) : null,
    about: about && wordView(about.text, about.language),
  };
}

/** What `game/taught` shows: the right word whole, and after a wrong choice what the chosen word means. */
export function taughtView(question: Question, response?: Response): object {
  const { kind, word, lesson, prompt, gloss } = question;
  const chosen = response && lessonFor(question, response);
  const { example } = word ?? {};
  const isOnScreen = [prompt, gloss, lesson.about].some((shown) => shown?.text === word?.gloss?.text);
  const taught = lessonView(lesson);
  return {
    lesson: taught,
    spoken: taught.word,
    picture: kind !== 'picture' && word?.picture,
    plural: kind !== 'plural' && word?.plural && wordView(word.plural, word.language),
    meaning: word?.gloss && !isOnScreen && wordView(word.gloss.text, word.gloss.language),
    example: example && {
      // A gap's sentence stands above, filled in.
      sentence: kind !== 'cloze' && {
        lang: example.language,
        pieces: example.pieces.map((text, at) => ({ text, isWord: at % 2 === 1 })),
      },
      translation: example.translation && wordView(example.translation.text, example.translation.language),
    },
    chosen: chosen && chosen !== lesson && lessonView(chosen),
  };
}
