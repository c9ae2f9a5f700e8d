import { message, type Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { isClosed } from '../../classes/assignments/assignments.js';
import { namePlayers } from '../../classes/names.js';
import { assignmentPath } from '../../classes/reports/json.js';
import type { ReportSummary } from '../../classes/reports/reading.js';
import type { Report, ReportHeading } from '../../classes/reports/report.js';
import { SHEETS } from '../../classes/reports/sheets.js';
import {
  hardestFirst,
  isMissed,
  type QuestionTally,
  shareRight,
  tallyQuestions,
} from '../../classes/reports/tally.js';
import { dayAt } from '../../learners/days.js';
import type { WebContext } from '../context.js';
import type { PageView } from '../pages/pages.js';
import { dueFieldView, writeDue } from './due-view.js';
import { describeGame, nameWords } from './game-summary.js';
import { invitationView, reportPath } from './links.js';
import { scoreChart, shareBar } from './report-charts.js';

const PERCENT = { style: 'percent' } as const;

function headingView(
  { store, now }: WebContext,
  t: Translator,
  report: ReportHeading,
  timeZone = 'UTC',
): { title: Phrase } & Record<string, unknown> {
  const { code, due, settings, createdAt } = report;
  const room = message('room.title', { code: code ?? '' });
  const title = nameWords(store, settings, report.title);
  return {
    title: title ?? room,
    path: reportPath(report),
    origin: due ? message('assignment.label') : title ? room : message('report.label'),
    when: due
      ? message(isClosed(due, now()) ? 'assignment.closedOn' : 'assignment.due', { due: writeDue(t, due) })
      : t.date(createdAt, { dateStyle: 'full', timeZone }),
    game: describeGame(settings),
  };
}

/** One row of the list. */
export function summaryView(
  context: WebContext,
  t: Translator,
  report: ReportSummary,
  timeZone?: string,
): object {
  const { playerCount, accuracy } = report;
  return {
    ...headingView(context, t, report, timeZone),
    playerCount,
    accuracy: accuracy !== null && t.number(accuracy, PERCENT),
  };
}

export function reportView(context: WebContext, t: Translator, report: Report, timeZone = 'UTC'): PageView {
  const { due, players, questions } = report;
  const tallies = tallyQuestions(report);
  const answerCount = players.reduce((sum, { answers }) => sum + answers.length, 0);
  const rightCount = players.reduce((sum, { score }) => sum + score, 0);
  const hasManyKinds = new Set(questions.map(({ kind }) => kind)).size > 1;
  return {
    ...headingView(context, t, report, timeZone),
    assignment: due && {
      assignmentPath: assignmentPath(report),
      invitation: !isClosed(due, context.now()) && invitationView(context.base, assignmentPath(report)),
      dueField: dueFieldView(
        dayAt(Math.max(due.at, context.now()), due.timeZone),
        due.timeZone,
        context.now(),
      ),
    },
    playerCount: players.length,
    finishedCount: players.filter(({ answers }) => answers.length === questions.length).length,
    hasAnswers: answerCount > 0,
    accuracy: t.number(rightCount / Math.max(1, answerCount), PERCENT),
    missedCount: tallies.filter(isMissed).length,
    chart: scoreChart(report),
    words: hardestFirst(tallies).map((tally) => ({
      ...wordsOf(tally),
      id: tally.question.id,
      kind: hasManyKinds && message(`game.kind.${tally.question.kind}`),
      isMissed: isMissed(tally),
      right: tally.right,
      asked: tally.right + tally.wrong + tally.unanswered,
      share: shareRight(tally) !== null && t.number(shareRight(tally) ?? 0, PERCENT),
      bar: shareBar(tally),
      commonestWrong: tally.commonestWrong,
    })),
    pupils: pupilsView(t, report, tallies),
    sheets: SHEETS.map((sheet) => ({ sheet, label: message(`report.download.${sheet}`) })),
    keptUntil: t.date(report.keptUntil, { dateStyle: 'long', timeZone }),
  };
}

function wordsOf({ prompt, answer, question }: QuestionTally): object {
  return { prompt, promptLanguage: question.prompt.language, answer, language: question.language };
}

/** By name, as a register is. */
function pupilsView(
  t: Translator,
  { players, questions }: Report,
  tallies: readonly QuestionTally[],
): object[] {
  const total = questions.length;
  return namePlayers(players)
    .map(({ id, label, score, answers }) => {
      const mistakes = answers.filter(({ isRight }) => !isRight);
      const wrong = mistakes.filter(({ text }) => text !== null).length;
      return {
        id,
        name: t.phrase(label),
        score,
        total,
        unseen: total - answers.length,
        bar: shareBar({ right: score, wrong, unanswered: total - score - wrong }),
        mistakes: mistakes.map(({ place, text }) => ({ ...wordsOf(tallies[place] as QuestionTally), text })),
      };
    })
    .sort((one, other) => t.compare(one.name, other.name));
}
