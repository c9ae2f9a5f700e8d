import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, errorMessage, LemongroveError } from '../base/errors.js';
import type { Catalogue } from '../base/messages/catalogues.js';
import { upgradeTeaching } from '../ingest/upgrade/upgrade.js';
import { DeckWorker } from '../learners/decks/deck-worker.js';
import { DeckEditor } from '../learners/decks/editor.js';
import { Quiz } from '../quiz/quiz.js';
import { Counters } from '../state/counters.js';
import { openState } from '../state/open.js';
import { Store, storeFile } from '../store/store.js';
import { buildApp } from './app.js';
import type { App, WebContext } from './context.js';
import { answerNotReady, refuseUnreadable } from './http/early-answers.js';
import { Metrics } from './http/metrics.js';
import { ServerRequest } from './http/upgrades.js';
import { PageLanguages } from './languages/page-languages.js';
import { Pages } from './pages/pages.js';
import { DEFAULT_SETTINGS, type ServerSettings } from './settings.js';

export interface ServiceOptions {
  dataDir: string;
  stateUrl?: string | undefined;
  base?: string | undefined;
  settings?: Partial<ServerSettings> | undefined;
  warmUp?: boolean | undefined;
  logLevel?: string | undefined;
  now?: (() => number) | undefined;
  /** The languages of the interface; by default, those in `locales/`. */
  catalogues?: Record<string, Catalogue> | undefined;
}

export interface ServerOptions extends ServiceOptions {
  host: string;
  port: number;
  /** Runs once the port is taken and before the stores open. Requests get a 503 meanwhile. */
  prepare?: () => Promise<void>;
}

export interface RunningServer {
  address: string;
  close(): Promise<void>;
}

/** The application with its stores open. Closing it closes them. */
export async function openApp(
  options: ServiceOptions & { base: string; stopping?: AbortSignal },
): Promise<App> {
  const { dataDir, base, now = Date.now, warmUp = false, stopping = new AbortController().signal } = options;
  const store = new Store(storeFile(dataDir));
  const state = await upgradeTeaching(store)
    .then(() => openState(dataDir, options.stateUrl))
    .catch((error) => {
      store.close();
      throw error;
    });
  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const context: WebContext = {
    store,
    state,
    dataDir,
    base,
    settings,
    now,
    warmUp,
    stopping,
    pages: new Pages(base, new PageLanguages(options.catalogues)),
    quiz: new Quiz(store),
    deckEditor: new DeckEditor(state, new DeckWorker(store.file), settings, now),
    counters: new Counters(state.signals && state.database),
    metrics: new Metrics(),
  };
  const app = await buildApp(context, options.logLevel);
  app.addHook('onClose', async () => {
    context.quiz.close();
    await context.deckEditor.close();
    await context.counters.share();
    await state.close();
    store.close();
  });
  await app.ready();
  return app;
}

/** Takes the port first, so that one in use is reported before anything is loaded or changed. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  // A query sent by GET is in the request line, and may triple in length when it is percent-encoded.
  const maxHeaderSize = 3 * (options.settings?.sparqlMaxLength ?? DEFAULT_SETTINGS.sparqlMaxLength) + 32_768;
  const server = createServer({
    IncomingMessage: ServerRequest,
    maxHeaderSize,
    // Longer than a proxy keeps an idle connection (Caddy: 2 minutes), or it may send on one that is closing.
    keepAliveTimeout: 130_000,
    requestTimeout: 60_000,
  });
  const notReady = answerNotReady(new PageLanguages(options.catalogues));
  server.on('request', notReady).on('clientError', refuseUnreadable);
  const address = await listen(server, options);
  try {
    await options.prepare?.();
    const stopping = new AbortController();
    const app = await openApp({ ...options, base: options.base ?? address, stopping: stopping.signal });
    server.off('request', notReady).on('request', app.routing);
    server.on('upgrade', (request, socket, head) => app.server.emit('upgrade', request, socket, head));
    app.log.info({ address }, 'ready');
    const close = async (): Promise<void> => {
      app.log.info('stopping');
      stopping.abort();
      await stop(server);
      await app.close();
    };
    return { address, close };
  } catch (error) {
    await stop(server);
    throw error;
  }
}

async function listen(server: Server, { host, port }: ServerOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const cause =
      errorCode(error) === 'EADDRINUSE'
        ? 'the port is already in use. Choose another with --port'
        : errorMessage(error);
    throw new LemongroveError('unavailable', `Cannot listen on ${host}:${port}: ${cause}.`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return new URL(`http://${name}:${(server.address() as AddressInfo).port}`).origin;
}

/** Lets requests finish, for five seconds at most. */
async function stop(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), 5000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}
