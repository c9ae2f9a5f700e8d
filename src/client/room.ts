// A room works as plain forms on a page that reloads itself. This makes it live, over a WebSocket.
import { enhanceSharing } from './classes/share.js';
import { pressKey } from './game/answer.js';
import { locale, t } from './messages/translate.js';
import { Line, type Message } from './rooms/line.js';
import {
  drawTimer,
  enhanceStage,
  notify,
  PARTS,
  type Parts,
  setTimeLeft,
  shownQuestion,
  showParts,
} from './rooms/screen.js';

const room = document.getElementById('room') as HTMLElement;
const { code, page, socket } = room.dataset as Record<'code' | 'page' | 'socket', string>;
const RECONNECTING = t('script.room.reconnecting');
/** The last answer. It is sent again after each interruption, which is harmless. */
let pending: { questionId: string | undefined; answerIds?: number[]; text?: string } | undefined;
/** Counts what has been shown, so that a slow page never replaces something newer. */
let updates = 0;

const line = new Line(new URL(`${socket}?ui=${locale}`, location.href).href.replace(/^http/, 'ws'), {
  onOpen() {
    line.send({ type: 'room:join', payload: { code, html: true, events: false } });
    if (pending && pending.questionId === shownQuestion())
      line.send({ type: 'game:answer', payload: pending });
  },
  onMessage({ type, payload = {} }: Message) {
    if (type === 'room:html') {
      show(payload as Parts);
      setTimeLeft(Number(payload.timeLeft), payload.isPaused === true);
    } else if (type === 'room:left') location.assign(page);
    else if (type === 'error') void load(page).then(() => notify(String(payload.message)));
  },
  onDown(failures) {
    if (failures > 1) void load(page);
  },
});

function show(parts: Parts): void {
  updates++;
  showParts(parts);
  if (document.getElementById('notice')?.textContent === RECONNECTING) notify('');
}

/** Does by HTTP what the socket cannot, so the game goes on where a network blocks WebSockets. */
async function load(address: string, body?: URLSearchParams): Promise<void> {
  const before = updates;
  try {
    const response = await fetch(address, {
      headers: { accept: 'text/html', 'accept-language': locale },
      ...(body && { method: 'POST', body }),
    });
    if (response.status >= 429) throw new Error(`The server answered ${response.status}.`);
    const loaded = new DOMParser().parseFromString(await response.text(), 'text/html');
    const current = loaded.getElementById('room');
    if (!current) return location.assign(page);
    if (updates !== before) return;
    show(Object.fromEntries(PARTS.map((part) => [part, loaded.getElementById(part)?.innerHTML])) as Parts);
    setTimeLeft(Number(current.dataset.timeLeft), 'paused' in current.dataset);
    notify(loaded.getElementById('notice')?.textContent ?? '');
  } catch {
    notify(RECONNECTING);
  }
}

function submit(form: HTMLFormElement, submitter: HTMLElement | null): void {
  if (!form.matches('.answer')) {
    if (form.id === 'start' && line.send({ type: 'room:start' })) return;
    const fields = new URLSearchParams([...new FormData(form)] as [string, string][]);
    if (submitter instanceof HTMLButtonElement && submitter.name) fields.set(submitter.name, submitter.value);
    return void load(form.action, fields);
  }
  const questionId = shownQuestion();
  // A second tap may be all that gets through, and must then say what the first did.
  if (!pending || pending.questionId !== questionId) {
    const picked = submitter?.matches('.tile') ? [submitter] : [...form.querySelectorAll(':checked')];
    const text = form.querySelector<HTMLInputElement>('.typed-word')?.value.trim();
    // Enter in an empty field is a slip, and must not use the answer up.
    if (text === '') return;
    const answerIds = picked.map((option) => Number(option.getAttribute('value')));
    pending = text === undefined ? { questionId, answerIds } : { questionId, text };
    submitter?.classList.add('picked');
  }
  if (line.send({ type: 'game:answer', payload: pending })) return;
  const options = pending.answerIds?.map((place) => ['option', String(place)]);
  void load(form.action, new URLSearchParams(options ?? { form: pending.text ?? '' }));
}

room.addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (form.id === 'leave') return line.close();
  event.preventDefault();
  submit(form, event.submitter);
});

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  if (room.querySelector('.option')) return pressKey(event);
  if ((event.target as Element).matches('input')) return;
  const button = room.querySelector<HTMLElement>(`[aria-keyshortcuts~="${CSS.escape(event.key)}"]`);
  if (button) event.preventDefault();
  button?.click();
});

window.addEventListener('online', () => line.open());
window.addEventListener('pageshow', () => line.open());
window.addEventListener('pagehide', () => line.close());
document.addEventListener('visibilitychange', () => {
  if (!document.hidden) line.open();
});

document.documentElement.classList.add('scripted');
notify(document.getElementById('notice')?.textContent ?? '');
setTimeLeft(Number(room.dataset.timeLeft), 'paused' in room.dataset);
setInterval(drawTimer, 100);
enhanceStage();
enhanceSharing(notify);
line.open();
