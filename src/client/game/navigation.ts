import { t } from '../messages/translate.js';

interface Visit {
  /** A form to post. */
  form?: HTMLFormElement;
  /** The same page with other choices, which keeps its focus and its place in the history. */
  isUpdate?: boolean;
}

const main = document.querySelector('main') as HTMLElement;
let underWay: { controller: AbortController; isUpdate: boolean } | undefined;
let shownAddress = location.pathname + location.search;
let enhance = (): void => {};

export function onPageShown(listener: () => void): void {
  enhance = listener;
  enhance();
}

function fieldsOf(form: HTMLFormElement): URLSearchParams {
  return new URLSearchParams([...new FormData(form)] as [string, string][]);
}

export function addressOf(form: HTMLFormElement): string {
  return `${form.action}?${fieldsOf(form)}`;
}

/** Fetches a page of the game and shows its content. */
export async function visit(address: string, { form, isUpdate = false }: Visit = {}): Promise<void> {
  if (underWay?.isUpdate === false) return;
  underWay?.controller.abort();
  const current = { controller: new AbortController(), isUpdate };
  underWay = current;
  main.setAttribute('aria-busy', 'true');
  try {
    const response = await fetch(address, {
      headers: { accept: 'text/html' },
      signal: current.controller.signal,
      ...(form && { method: 'POST', body: fieldsOf(form) }),
    });
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    if (!page.querySelector('main')) throw new Error(`The server answered ${response.status}.`);
    // Feedback takes its question's place, since they have one address.
    if (isUpdate || response.url === location.href) history.replaceState(null, '', response.url);
    else history.pushState(null, '', response.url);
    show(page, isUpdate);
  } catch {
    if (!current.controller.signal.aborted) reportFailure();
  } finally {
    if (underWay === current) {
      underWay = undefined;
      main.removeAttribute('aria-busy');
    }
  }
}

function show(page: Document, isUpdate: boolean): void {
  const focused = document.activeElement?.id ?? '';
  document.title = page.title;
  shownAddress = location.pathname + location.search;
  main.replaceChildren(...(page.querySelector('main')?.childNodes ?? []));
  const start = main.querySelector<HTMLElement>('[autofocus]') ?? main.querySelector('h1');
  (isUpdate ? document.getElementById(focused) : start)?.focus({ preventScroll: true });
  if (!isUpdate && !main.querySelector('.feedback')) window.scrollTo(0, 0);
  enhance();
}

/** The page stays as it is, with its choices, and sending an answer twice does no harm. */
function reportFailure(): void {
  main.querySelector('.offline')?.remove();
  const notice = document.createElement('p');
  notice.className = 'notice bad offline';
  notice.setAttribute('role', 'alert');
  notice.textContent = t('script.game.offline');
  main.prepend(notice);
  notice.scrollIntoView({ block: 'nearest' });
}

// A jump within the page, such as the skip link's, is no reason to load it again.
window.addEventListener('popstate', () => {
  if (location.pathname + location.search !== shownAddress) location.reload();
});
