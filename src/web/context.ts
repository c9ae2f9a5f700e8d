import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { DeckEditor } from '../learners/decks/editor.js';
import type { Quiz } from '../quiz/quiz.js';
import type { Counters } from '../state/counters.js';
import type { State } from '../state/state.js';
import type { Store } from '../store/store.js';
import type { Metrics } from './http/metrics.js';
import type { Pages } from './pages/pages.js';
import type { ServerSettings } from './settings.js';

/** Everything that routes are handed. */
export interface WebContext {
  store: Store;
  state: State;
  quiz: Quiz;
  deckEditor: DeckEditor;
  counters: Counters;
  metrics: Metrics;
  /** Aborts when the server begins to stop, so that what would outlast a request can end. */
  stopping: AbortSignal;
  pages: Pages;
  dataDir: string;
  /** The start of every IRI, without a trailing slash. */
  base: string;
  settings: ServerSettings;
  /** Whether to prepare the game's pools at start, and not at the first request. */
  warmUp: boolean;
  /** Milliseconds since 1970. */
  now: () => number;
}

/** Fastify with zod schemas on its routes. */
export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** A group of routes. Its hooks and body parsers stay inside it. */
export type Routes = (app: App, context: WebContext) => void | Promise<void>;
