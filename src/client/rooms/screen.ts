import { enhanceAnswer } from '../game/answer.js';
import { enhanceListening } from '../game/listening.js';
import { showListenButtons } from '../listen.js';
import { t } from '../messages/translate.js';

export const PARTS = ['stage', 'players', 'controls', 'roster'] as const;
export type Parts = Partial<Record<(typeof PARTS)[number], string>>;

const NOTICE_MILLISECONDS = 4000;
const URGENT_SECONDS = 5;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
/** The markup as it came, since the timer and the player's own choices go on to change it. */
const shown = new Map(PARTS.map((part) => [part, document.getElementById(part)?.innerHTML]));
let deadline = 0;
/** The seconds that are left while the game is paused. */
let frozen: number | undefined;
let noticeTimer: number | undefined;

export function shownQuestion(): string | undefined {
  return document.querySelector<HTMLElement>('[data-question]')?.dataset.question;
}

/** Replaces only what changed, so that another player's answer never disturbs a choice in the making. */
export function showParts(parts: Parts): void {
  for (const part of PARTS) {
    if (parts[part] === undefined) continue;
    const template = document.createElement('template');
    template.innerHTML = parts[part];
    if (template.innerHTML === shown.get(part)) continue;
    shown.set(part, template.innerHTML);
    const replace = (): void => element(part).replaceChildren(template.content);
    if (part === 'stage') changeStage(replace);
    else if (part === 'players') movePlayers(replace);
    else keepFocus(replace);
  }
}

/** A presenter who uses the keyboard stays on her button, though it is now another element. */
function keepFocus(replace: () => void): void {
  const id = document.activeElement?.id;
  replace();
  if (id) document.getElementById(id)?.focus({ preventScroll: true });
}

export function enhanceStage(): void {
  enhanceAnswer();
  // In a class the projector says the word, and not thirty phones.
  if (element('room').matches('.room-pupil')) showListenButtons();
  else enhanceListening();
}

function changeStage(replace: () => void): void {
  const before = shownQuestion();
  replace();
  const stage = element('stage');
  element('announcement').textContent = stage.querySelector('[data-announce]')?.textContent ?? '';
  enhanceStage();
  drawTimer();
  if (shownQuestion() === before) return;
  (stage.querySelector<HTMLElement>('[autofocus]') ?? stage.querySelector('h1'))?.focus({
    preventScroll: true,
  });
  window.scrollTo(0, 0);
}

/** A player who is overtaken slides to the new place, and one who arrives pops in. */
function movePlayers(replace: () => void): void {
  const rows = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-player]')];
  const places = new Map(rows().map((row, place) => [row.dataset.player, place]));
  replace();
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const current = rows();
  for (const [place, row] of current.entries()) {
    const oldPlace = places.get(row.dataset.player);
    if (oldPlace === place) continue;
    const old = current[oldPlace ?? -1];
    const from = old
      ? `translate(${old.offsetLeft - row.offsetLeft}px, ${old.offsetTop - row.offsetTop}px)`
      : 'scale(0.3)';
    row.animate({ transform: [from, 'none'] }, { duration: 450, easing: 'cubic-bezier(0.3, 1.4, 0.5, 1)' });
  }
}

/** The server says how long is left, never when, so the device's clock need not be right. */
export function setTimeLeft(seconds: number, isPaused: boolean): void {
  frozen = isPaused ? seconds : undefined;
  deadline = Date.now() + seconds * 1000;
  drawTimer();
}

export function drawTimer(): void {
  const timer = document.querySelector('.timer');
  if (!timer) return;
  const [bar, figure] = [...timer.children] as [HTMLProgressElement, HTMLElement];
  const left = frozen ?? Math.max(0, deadline - Date.now()) / 1000;
  bar.value = left;
  figure.textContent =
    frozen === undefined ? t('script.game.seconds', { count: Math.ceil(left) }) : t('script.game.paused');
  timer.classList.toggle(
    'urgent',
    left <= URGENT_SECONDS && frozen === undefined && !timer.matches('.pause'),
  );
}

/** It goes away by itself, unless it is said again. */
export function notify(text: string): void {
  clearTimeout(noticeTimer);
  if (element('notice').textContent !== text) element('notice').textContent = text;
  if (text) noticeTimer = setTimeout(() => notify(''), NOTICE_MILLISECONDS);
}
