import { t } from '../messages/translate.js';

const TICK_MILLISECONDS = 100;
const URGENT_SECONDS = 5;

/** Counts a question's time down while it is not paused. When none is left, the form is sent as late. */
export function startTimer(form: HTMLFormElement, isPaused: () => boolean): void {
  const timer = form.querySelector('.timer') as HTMLElement;
  const [bar, figure] = [...timer.children] as [HTMLProgressElement, HTMLElement];
  let left = recall(form.action) ?? Number(form.dataset.seconds);
  let last = performance.now();
  const tick = (): void => {
    const now = performance.now();
    if (!isPaused()) left -= (now - last) / 1000;
    last = now;
    bar.value = left;
    figure.textContent = isPaused()
      ? t('script.game.paused')
      : t('script.game.seconds', { count: Math.max(0, Math.ceil(left)) });
    timer.classList.toggle('urgent', left <= URGENT_SECONDS);
    if (!form.isConnected || left <= 0) clearInterval(interval);
    if (!form.isConnected) return;
    remember(form.action, left);
    if (left > 0) return;
    form.append(
      Object.assign(document.createElement('input'), { type: 'hidden', name: 'late', value: 'yes' }),
    );
    form.requestSubmit();
  };
  const interval = setInterval(tick, TICK_MILLISECONDS);
  timer.hidden = false;
  tick();
}

// A reload keeps the time that was left. Where the browser forbids storage, it starts again.

function recall(question: string): number | undefined {
  try {
    const saved = JSON.parse(sessionStorage.getItem('lemongrove-timer') ?? '{}');
    return saved.question === question && Number.isFinite(saved.left) ? saved.left : undefined;
  } catch {
    return undefined;
  }
}

function remember(question: string, left: number): void {
  try {
    sessionStorage.setItem('lemongrove-timer', JSON.stringify({ question, left }));
  } catch {}
}
