import { enhanceAnswer } from '../game/answer.js';

export const PARTS = ['stage', 'players', 'controls'] as const;
export type Parts = Partial<Record<(typeof PARTS)[number], string>>;

const NOTICE_MILLISECONDS = 4000;
const URGENT_SECONDS = 5;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
/** The markup as it came, since the timer and the player's own choices go on to change it. */
const shown = new Map(PARTS.map((part) => [part, element(part).innerHTML]));
let deadline = 0;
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
    else replace();
  }
}

function changeStage(replace: () => void): void {
  const before = shownQuestion();
  replace();
  const stage = element('stage');
  element('announcement').textContent = stage.querySelector('[data-announce]')?.textContent ?? '';
  enhanceAnswer();
  drawTimer();
  if (shownQuestion() === before) return;
  stage.querySelector('h1')?.focus({ preventScroll: true });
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
export function setTimeLeft(seconds: number): void {
  deadline = Date.now() + seconds * 1000;
  drawTimer();
}

export function drawTimer(): void {
  const timer = document.querySelector('.timer');
  if (!timer) return;
  const [bar, figure] = [...timer.children] as [HTMLProgressElement, HTMLElement];
  const left = Math.max(0, deadline - Date.now()) / 1000;
  bar.value = left;
  figure.textContent = `${Math.ceil(left)} s`;
  timer.classList.toggle('urgent', left <= URGENT_SECONDS && !timer.matches('.pause'));
}

/** It goes away by itself, unless it is said again. */
export function notify(text: string): void {
  clearTimeout(noticeTimer);
  if (element('notice').textContent !== text) element('notice').textContent = text;
  if (text) noticeTimer = setTimeout(() => notify(''), NOTICE_MILLISECONDS);
}
