import { type Message, message } from '../../base/messages/phrase.js';
import { writeQuestionQuery } from '../../quiz/dealing/question-query.js';
import { KINDS } from '../../quiz/kinds/registry.js';
import { keyOf, markResponse, picksSeveral, pointsFor, type Response } from '../../quiz/question.js';
import type { Answer, Game, Round } from '../../quiz/solo.js';
import { isSameForm } from '../../quiz/typed-answers.js';
import { withArticle } from '../../teaching/grammar/grammar.js';
import { withQuery } from '../pages/links.js';
import type { PageView } from '../pages/pages.js';
import { taughtView } from './lesson-view.js';

const PRAISES = 5;
/** The keys that pick options, in order. A board of parts outgrows the digits. */
const KEYS = '1234567890qwer';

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

/** A question, or once it is answered the same question with its key. `again` are the game's second tries. */
export function roundView(
  game: Game,
  round: Round,
  answers: ReadonlyMap<string, Answer>,
  picked: number[] = [],
  again: readonly Round[] = [],
): PageView {
  const total = game.rounds.length;
  const number = [...game.rounds, ...again].findIndex(({ id }) => id === round.id) + 1;
  const answer = answers.get(round.id);
  const marks = marksOf(game, answers, round);
  const streak = round.isSecondTry
    ? 0
    : number - 1 - marks.slice(0, number).findLastIndex((mark) => mark !== 'right');
  const isLast = number === total + again.length;
  const isCorrect = answer !== undefined && pointsFor(round, answer.response) > 0;
  return {
    title: round.isSecondTry
      ? message('game.round.again', { number: number - total, total: again.length })
      : message('game.round.title', { number, total }),
    path: `/play/${game.id}/${number}`,
    marks,
    score: scoreOf(answers),
    isSecondTry: round.isSecondTry,
    ...questionView(round, game.isTyped, answer?.response, picked),
    feedback: answer && {
      isCorrect,
      verdict: isCorrect
        ? message(`game.praise.${1 + ((number - 1) % PRAISES)}`)
        : verdictOnMiss(round, answer.response),
      streak: streak >= 3 && streak,
      points: answer.points > 1 && answer.points,
      ...taughtView(round, answer.response),
      next: isLast ? `/play/${game.id}` : `/play/${game.id}/${number + 1}`,
      nextLabel: message(isLast ? 'game.next.score' : number === total ? 'game.next.again' : 'game.next'),
      isUnconfirmed: round.isUnconfirmed,
    },
  };
}

function questionView(
  round: Round,
  isTable: boolean,
  response: Response | undefined,
  picked: number[],
): object {
  const { kind, language, gloss, typing, correct } = round;
  const table = isTable ? round.table : undefined;
  const selected = response && 'selected' in response ? response.selected : picked;
  const typed = response && 'typed' in response ? response.typed : [];
  const verdict = response && markResponse(round, response);
  return {
    kind,
    instruction: message(`game.instruction.${table ? 'table' : kind}`, {
      language: { language },
      count: correct.length,
    }),
    prompt: promptView(round, table?.title.text, response !== undefined),
    gloss,
    language,
    slots: correct.length,
    isBoard: picksSeveral(round),
    timeLimit: round.timeLimit,
    accentKeys: [...(typing?.keys ?? table?.keys ?? '')],
    typing: typing && {
      typed: !verdict?.isRight && typed[0]?.trim(),
      form: verdict?.nearest ?? keyOf(round),
      isRight: verdict?.isRight,
    },
    table: table && {
      rows: table.rows.map(({ label, form, variants = [] }, row) => ({
        label,
        row,
        isFirst: row === 0,
        ...(response && {
          form,
          typed: typed[row]?.trim(),
          isRight: isSameForm(typed[row], form, ...variants),
        }),
      })),
    },
    hasOptions: !table && !typing,
    options: round.options.map(({ text, article, gender, reading }, place) => ({
      text,
      reading: reading ?? null,
      article: article ? withArticle(article, text).slice(0, -text.length) : null,
      gender: gender ? message(`grammar.gender.${gender}`) : null,
      place,
      key: KEYS[place],
      isPicked: selected.includes(place),
      isRight: response !== undefined && correct.includes(place),
    })),
  };
}

function verdictOnMiss(round: Round, response: Response): Message {
  const slip = markResponse(round, response)?.slip;
  if (slip) return message(`game.slip.${slip}`);
  return message('selected' in response && response.selected.length === 0 ? 'game.late' : 'game.wrong');
}

function promptView(
  { kind, prompt, options, correct }: Round,
  title: string | undefined,
  isAnswered: boolean,
): object {
  const text = title ?? prompt.text;
  const { blank = '', hasLongPrompt = false, isSpoken = false } = KINDS[kind].view;
  const at = blank ? text.indexOf(blank) : -1;
  const filling = options[correct[0] as number]?.text ?? '';
  const startsSentence = /^[¿¡]?$/.test(text.slice(0, at)) && /[.?!]$/.test(text);
  return {
    language: prompt.language,
    isLong: text.length > 22 || hasLongPrompt,
    unheard: isSpoken && !isAnswered && { text, lang: prompt.language },
    before: at === -1 ? text : text.slice(0, at),
    gap: at !== -1 && {
      filling: isAnswered && (startsSentence ? filling.charAt(0).toUpperCase() + filling.slice(1) : filling),
      after: text.slice(at + blank.length),
    },
  };
}
