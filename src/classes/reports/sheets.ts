import type { Translator } from '../../base/messages/translator.js';
import { type Cell, writeCsv } from '../../rdf/serialisers/csv.js';
import { namePlayers } from '../names.js';
import type { Report } from './report.js';
import { tallyQuestions } from './tally.js';

/** What a sheet has one row for. */
export const SHEETS = ['pupil', 'word', 'answer'] as const;
export type Sheet = (typeof SHEETS)[number];

/** A report as CSV, in which nothing that a pupil typed can run as a formula. */
export function writeSheet(report: Report, sheet: Sheet, t: Translator, delimiter?: string): string {
  const tallies = tallyQuestions(report);
  const players = namePlayers(report.players).map((player) => ({ ...player, name: t.phrase(player.label) }));
  const header = (...names: string[]): Cell[] => names.map((name) => t.message(`report.sheet.${name}`));
  const rows: Record<Sheet, () => Cell[][]> = {
    pupil: () => [
      [
        ...header('name', 'score', 'answered'),
        ...tallies.map(({ prompt, answer }) => `${prompt} → ${answer}`),
      ],
      ...players.map(({ name, score, answers }) => {
        const texts = new Map(answers.map(({ place, text }) => [place, text]));
        const answered = answers.filter(({ text }) => text !== null).length;
        return [name, score, answered, ...tallies.map(({ place }) => texts.get(place))];
      }),
    ],
    word: () => [
      header('number', 'prompt', 'answer', 'right', 'wrong', 'unanswered', 'commonestWrong', 'times'),
      ...tallies.map(({ place, prompt, answer, right, wrong, unanswered, commonestWrong }) => [
        ...[place + 1, prompt, answer, right, wrong, unanswered],
        ...[commonestWrong?.text, commonestWrong?.count],
      ]),
    ],
    answer: () => [
      header('name', 'number', 'prompt', 'answer', 'given', 'right'),
      ...players.flatMap(({ name, answers }) =>
        answers.map(({ place, text, isRight }) => {
          const { prompt, answer } = tallies[place] ?? {};
          return [name, place + 1, prompt, answer, text, Number(isRight)];
        }),
      ),
    ],
  };
  return writeCsv(rows[sheet](), delimiter);
}
