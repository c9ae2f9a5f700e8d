import * as z from 'zod/mini';
import { QUALITIES, type Quality } from '../learners/reviews/schedule.js';
import { showListenButtons } from './listen.js';
import { t } from './messages/translate.js';
import { type CardDisplay, showCard } from './study/card-view.js';
import { keep, recall } from './study/device.js';
import { byId } from './study/elements.js';
import { showKeptDecks, showResult, showSuspended, titleOf } from './study/endings.js';
import { installWorker } from './study/install.js';
import type { Card } from './study/pack-shape.js';
import { openPack, renewPacks, studyQuery } from './study/packs.js';
import { askToPersist, warnOfSafari } from './study/persistence.js';
import { Round } from './study/round.js';
import { followSwipes } from './study/swipe.js';
import { syncAndReport } from './study/sync-status.js';

const RETRY_MILLISECONDS = 15_000;

const display: CardDisplay = { isFlipped: false, simple: false, reversed: false };
const listenButton = byId('round').querySelector('.listen') as HTMLButtonElement;
let round: Round | undefined;
let worksOffline = false;

function draw(): void {
  if (!round?.card) return;
  const audible = showCard(round, round.card, display);
  Object.assign(listenButton.dataset, { say: audible?.text ?? '', language: round.pack.target_language });
  listenButton.disabled = audible === undefined;
  showListenButtons();
}

function advance(current: Round): void {
  round = current;
  display.isFlipped = false;
  offerUndo(undefined);
  if (current.card) {
    byId('ending').hidden = true;
    byId('round').hidden = false;
    draw();
    byId('card').focus({ preventScroll: true });
    return;
  }
  showResult(current, new Round(current.pack));
  showSuspended(current.pack, (card) => change(() => current.resume(card)));
}

/** Does something to a card, shows what follows, and sends it. */
function change(act: (current: Round) => void): void {
  if (!round) return;
  act(round);
  advance(round);
  void report();
  void askToPersist();
}

function flip(): void {
  display.isFlipped = !display.isFlipped;
  draw();
  byId('card').focus({ preventScroll: true });
}

function rate(quality: Quality): void {
  if (!round?.card || !display.isFlipped) return;
  change((current) => current.rate(quality));
}

function suspend(): void {
  const card = round?.card;
  change((current) => current.suspend());
  offerUndo(card);
}

function offerUndo(card: Card | undefined): void {
  byId('undo').hidden = card === undefined;
  byId('undo-text').textContent = card ? t('script.flashcards.suspended', { word: card.front }) : '';
  byId('undo').onclick = () => card && change((current) => current.resume(card, { isNext: true }));
}

function report(): Promise<void> {
  return syncAndReport(() => ({ isSafe: round?.isSafe ?? true, worksOffline }));
}

function onKey(event: KeyboardEvent): void {
  if (!round?.card || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const { again, hard, good, easy } = QUALITIES;
  const quality = { 1: again, 2: hard, 3: good, 4: easy, ArrowLeft: again, ArrowRight: good }[event.key];
  const isOnControl = (event.target as Element).closest('a, button, input, summary') !== null;
  if (quality) rate(quality);
  else if (event.key.toLowerCase() === 's') listenButton.click();
  else if ([' ', 'Enter'].includes(event.key) && !isOnControl) flip();
  else return;
  event.preventDefault();
}

function listen(): void {
  for (const name of ['simple', 'reversed'] as const) {
    const input = byId<HTMLInputElement>(name);
    display[name] = recall(name, z.boolean()) ?? false;
    input.checked = display[name];
    input.addEventListener('change', () => {
      display[name] = input.checked;
      keep(name, input.checked);
      draw();
    });
  }
  for (const button of byId('ratings').querySelectorAll('button'))
    button.addEventListener('click', () => rate(Number(button.value) as Quality));
  byId('flip').addEventListener('click', flip);
  byId('again').addEventListener('click', () => round && advance(new Round(round.pack)));
  byId('suspend').addEventListener('click', suspend);
  followSwipes(byId('card'), {
    canSwipe: () => display.isFlipped,
    onTap: flip,
    onSwipe: (direction) => rate(direction === 'right' ? QUALITIES.good : QUALITIES.again),
  });
  document.addEventListener('keydown', onKey);
  document.addEventListener('visibilitychange', report);
  window.addEventListener('online', report);
  setInterval(report, RETRY_MILLISECONDS);
}

listen();
byId('sync').textContent = t('script.flashcards.fetching');
warnOfSafari();
const installed = installWorker();
const query = studyQuery();
const opened = query ? await openPack(query) : undefined;
if (opened) {
  byId('title').textContent = titleOf(opened.pack);
  advance(new Round(opened.pack));
} else await showKeptDecks();
void report();
worksOffline = (await installed) && opened?.isKept === true;
void report();
if (opened?.isFresh) await renewPacks(opened.pack);
