import { message } from '../../base/messages/phrase.js';
import type { Lesson } from '../../quiz/dealing/question-content.js';
import { picksSeveral } from '../../quiz/question.js';
import type { Answer, Game } from '../../quiz/solo.js';
import { withQuery } from '../pages/links.js';
import type { PageView } from '../pages/pages.js';
import { lessonView } from './lesson-view.js';
import { marksOf, scoreOf } from './round-view.js';
import { toForm } from './setup-form.js';

const VERDICTS: [leastShare: number, verdict: string][] = [
  [1, 'perfect'],
  [0.8, 'fine'],
  [0.5, 'half'],
  [0, 'start'],
];

export function scoreView(game: Game, answers: ReadonlyMap<string, Answer>): PageView {
  const marks = marksOf(game, answers);
  const right = marks.filter((mark) => mark === 'right').length;
  const [, verdict] = VERDICTS.find(([leastShare]) => right >= leastShare * marks.length) ?? [];
  // A mixed game asks each word twice. It is listed once, as missed if it ever was.
  const lessonsMarked = (mark: string): Map<string, Lesson> =>
    new Map(
      game.rounds.filter((_, at) => marks[at] === mark).map(({ lesson }) => [JSON.stringify(lesson), lesson]),
    );
  const missedLessons = lessonsMarked('wrong');
  const missed = [...missedLessons.values()].map(lessonView);
  const known = [...lessonsMarked('right')].flatMap(([id, lesson]) =>
    missedLessons.has(id) ? [] : lessonView(lesson),
  );
  const form = toForm(game);
  const { source_language, target_language } = game.settings;
  const studyPath = withQuery('/study/cards', { source_language, target_language });
  return {
    title: message('game.score.title'),
    verdict: message(`game.score.verdict.${verdict}`),
    marks,
    right,
    hasCourse: game.rounds.some(({ word }) => word?.example),
    total: marks.length,
    points: game.rounds.some(picksSeveral) && message('game.score.points', { count: scoreOf(answers) }),
    lists: [
      { id: 'missed', heading: message('game.score.missed'), lessons: missed, studyPath },
      { id: 'known', heading: message('game.score.known'), lessons: known },
    ].filter(({ lessons }) => lessons.length > 0),
    fields: Object.entries(form).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }])),
    isAssignment: game.assignmentId !== undefined,
    setupPath: withQuery('/play', form),
  };
}
