import type { Translator } from '../../base/messages/translator.js';
import { labelOf } from '../../classes/names.js';
import {
  fewestPlayersOf,
  hostOf,
  isAsked,
  isPlaying,
  isPresenter,
  playersOf,
  type Room,
} from '../../classes/rooms/rules/room.js';
import { isRight } from '../../classes/rooms/rules/scores.js';
import type { Store } from '../../store/store.js';
import { describeGame, nameWords } from '../classes/game-summary.js';
import { invitationView, reportPath } from '../classes/links.js';
import type { WebContext } from '../context.js';
import { lessonView } from '../game/lesson-view.js';
import { compareRooms, situationOf } from './changes.js';
import { playersView, rosterView } from './players-view.js';
import { isPaused, roomPath, type Viewpoint } from './room-json.js';
import type { Parts } from './schemas.js';
import { endView, playerRoundView, presenterRoundView } from './stage-view.js';

/**
 * The parts of a room's page, which a script swaps in, so that no markup lives in the browser. Given the room as
 * the player last saw it, those that cannot have changed are left out.
 */
export function renderParts(
  { pages, store }: Pick<WebContext, 'pages' | 'store'>,
  t: Translator,
  room: Room,
  viewpoint: Viewpoint,
  before?: Room,
): Parts {
  const { playerId = '' } = viewpoint;
  const render = (name: string, view: object): string =>
    pages.renderFragment(`rooms/${name}`, { ...view, roomPath: roomPath(room) }, t);
  const parts: Parts = { players: render('players', playersView(pages, t, room, playerId)) };
  if (isPresenter(room, playerId) && compareRooms(before, room, playerId) === 'more')
    parts.roster = render('roster', rosterView(t, room));
  if (before && isPlaying(room) && situationOf(room, playerId) === situationOf(before, playerId))
    return parts;
  return {
    ...parts,
    stage: render(...stageOf(store, room, viewpoint)),
    controls: render('controls', controlsView(room, playerId)),
  };
}

function stageOf(
  store: Store,
  room: Room,
  { playerId = '', base }: Viewpoint,
): [template: string, view: object] {
  const { match, code, settings, title } = room;
  if (!match) {
    const isPupil = room.hasPresenter && !isPresenter(room, playerId);
    const invitation = !isPupil && invitationView(base, roomPath(room));
    const entrance = isPresenter(room, playerId) && `${base.replace(/^https?:\/\//, '')}/rooms`;
    return [
      'lobby',
      { code, invitation, entrance, game: describeGame(settings, nameWords(store, settings, title)) },
    ];
  }
  if (match.phase === 'finished') return ['winner', endView(room, match, playerId)];
  if (isPresenter(room, playerId)) return ['projector', presenterRoundView(room, match)];
  return ['round', playerRoundView(room, match, playerId)];
}

function controlsView(room: Room, playerId: string): object {
  const { match } = room;
  const host = hostOf(room);
  const isOver = match?.phase === 'finished';
  const missed = isOver
    ? match.rounds.filter(
        (round, place) =>
          isAsked(match, playerId, place) && !isRight(round, match.choices[place]?.[playerId]),
      )
    : [];
  // A mixed game asks each word twice.
  const lessons = new Map(missed.map(({ lesson }) => [JSON.stringify(lesson), lesson]));
  return {
    isBetweenGames: !isPlaying(room),
    isAgain: match !== null,
    review: lessons.size > 0 && { lessons: [...lessons.values()].map(lessonView) },
    isHost: host?.id === playerId,
    hostName: !room.hasPresenter && host && labelOf(host),
    isAlone: playersOf(room).length < fewestPlayersOf(room),
    isPresenter: isPresenter(room, playerId),
    reportPath: isOver && room.makerId === playerId && reportPath(match),
    isReportFirst: isOver && isPresenter(room, playerId),
    isPaused: isPaused(room) && match?.phase === 'question',
    steering: isPresenter(room, playerId) &&
      isPlaying(room) && {
        round: room.match.choices.length,
        status: room.match.phase,
        isOpen: room.match.phase === 'question',
        isLast: room.match.choices.length === room.match.rounds.length,
        isStopped: isPaused(room),
        mayPause: !room.isManual || room.match.phase === 'question',
      },
  };
}
