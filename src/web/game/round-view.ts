import type { Lesson } from '../../quiz/dealing/question-content.js';
import { writeQuestionQuery } from '../../quiz/dealing/question-query.js';
import { KINDS } from '../../quiz/kinds/registry.js';
import { lessonFor, picksSeveral } from '../../quiz/question.js';
import type { Answer, Game, Round } from '../../quiz/solo.js';
import { isSameForm } from '../../quiz/typed-answers.js';
import { type WordView, withQuery, wordView } from '../pages/links.js';
import type { PageView } from '../pages/pages.js';

const PRAISE = ['Right!', 'Well done!', 'Exactly!', 'That’s it!', 'Spot on!'];
/** The keys that pick options, in order. A board of parts outgrows the digits. */
const KEYS = '1234567890qwer';

export function lessonView({ word, entry, link, about }: Lesson): {
  word: WordView;
  link: string;
  about: WordView | null;
} {
  return {
    word: wordView(word.text, word.language, entry),
    link,
    about: about && wordView(about.text, about.language),
  };
}

/** Opens the query that a question was made with in the SPARQL editor. */
export function queryPath({ query }: Round, base: string): string | undefined {
  return query && withQuery('/sparql', { query: writeQuestionQuery(query, base) });
}

export function scoreOf(answers: ReadonlyMap<string, Answer>): number {
  return [...answers.values()].reduce((sum, { points }) => sum + points, 0);
}

/** One mark for each round, for the progress bar. */
export function marksOf({ rounds }: Game, answers: ReadonlyMap<string, Answer>, current?: Round): string[] {
  return rounds.map((round) => {
    const answer = answers.get(round.id);
    if (answer) return answer.points > 0 ? 'right' : 'wrong';
    return round === current ? 'current' : 'open';
  });
}

/** A question, or once it is answered the same question with its key. */
export function roundView(
  game: Game,
  round: Round,
  answers: ReadonlyMap<string, Answer>,
  picked: number[] = [],
): PageView {
  const number = game.rounds.indexOf(round) + 1;
  const answer = answers.get(round.id);
  const marks = marksOf(game, answers, round);
  const streak = number - 1 - marks.slice(0, number).findLastIndex((mark) => mark !== 'right');
  const table = game.isTyped ? round.table : undefined;
  const selected = answer && 'selected' in answer.response ? answer.response.selected : picked;
  const typed = answer && 'typed' in answer.response ? answer.response.typed : [];
  const isLast = number === game.rounds.length;
  return {
    title: `Question ${number} of ${game.rounds.length}`,
    path: `/play/${game.id}/${number}`,
    kind: round.kind,
    marks,
    score: scoreOf(answers),
    instruction: table ? 'Fill in the table' : KINDS[round.kind].view.instruction(round),
    prompt: promptView(round, table?.title.text, answer !== undefined),
    gloss: round.gloss,
    language: round.language,
    slots: round.correct.length,
    isBoard: picksSeveral(round),
    timeLimit: round.timeLimit,
    table: table && {
      rows: table.rows.map(({ label, form }, row) => ({
        label,
        row,
        isFirst: row === 0,
        ...(answer && { form, typed: typed[row]?.trim(), isRight: isSameForm(typed[row], form) }),
      })),
    },
    options: round.options.map(({ text, gender }, place) => ({
      text: gender ? `${text} (${gender})` : text,
      place,
      key: KEYS[place],
      isPicked: selected.includes(place),
      isRight: answer !== undefined && round.correct.includes(place),
    })),
    feedback: answer && {
      isCorrect: answer.points > 0,
      verdict: verdictOn(answer, number),
      streak: streak >= 3 && streak,
      points: answer.points > 1 && answer.points,
      lesson: lessonView(lessonFor(round, answer.response)),
      next: isLast ? `/play/${game.id}` : `/play/${game.id}/${number + 1}`,
      isLast,
      isUnconfirmed: round.isUnconfirmed,
    },
  };
}

function verdictOn({ points, response }: Answer, number: number): string {
  if (points > 0) return PRAISE[(number - 1) % PRAISE.length] as string;
  return 'selected' in response && response.selected.length === 0 ? 'Time ran out.' : 'Not quite.';
}

function promptView(
  { kind, prompt, options, correct }: Round,
  title: string | undefined,
  isAnswered: boolean,
): object {
  const text = title ?? prompt.text;
  const { blank = '', hasLongPrompt = false } = KINDS[kind].view;
  const at = blank ? text.indexOf(blank) : -1;
  return {
    language: prompt.language,
    isLong: text.length > 22 || hasLongPrompt,
    before: at === -1 ? text : text.slice(0, at),
    gap: at !== -1 && {
      filling: isAnswered && options[correct[0] as number]?.text,
      after: text.slice(at + blank.length),
    },
  };
}
