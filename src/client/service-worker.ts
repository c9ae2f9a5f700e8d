// Keeps the flashcards' page and its files, and serves them when the server cannot. It never keeps an answer
// of the API or a page that says anything about the learner.

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The part of a service worker's globals that is used here. TypeScript cannot load its types beside the DOM's. */
interface WorkerScope {
  /** Written above this script by the server. */
  OFFLINE: { version: string; root: string; shell: string; files: string[] };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

const worker = self as unknown as WorkerScope;
const { version, root, shell, files } = worker.OFFLINE;
const FAMILY = `lemongrove-app${shell}#`;
const CACHE = FAMILY + version;
/** A network that barely works is worse than none. But only the flashcards work as well without one. */
const PATIENCE_SECONDS = { flashcards: 5, others: 20 };
/** The pages that lead to the saved decks. Others are left to the browser: a query or a download may rightly be slow. */
const WAYS_IN = /^\/(?:study(?:\/.*)?|progress)?$/;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll([shell, ...files].map((path) => new Request(path, { cache: 'reload' })));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

async function fetchOr(request: Request, fallback: string, seconds: number): Promise<Response> {
  const answer = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, seconds * 1000));
  const response = await Promise.race([answer.catch(() => undefined), late]);
  // A proxy answers 502 for a server that is down.
  if (response && response.status < 502) return response;
  return (await caches.match(fallback, { cacheName: CACHE, ignoreVary: true })) ?? answer;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== 'GET') return;
  const { flashcards, others } = PATIENCE_SECONDS;
  const patience = pathname.endsWith('/study/cards') ? flashcards : others;
  if (files.includes(pathname)) event.respondWith(fetchOr(request, pathname, flashcards));
  else if (request.mode === 'navigate' && WAYS_IN.test(pathname.slice(root.length)))
    event.respondWith(fetchOr(request, shell, patience));
});

export {};
