// A query process. It answers one job at a time, and its parent kills it when a job takes too long.

import { Worker } from 'node:worker_threads';
import { LemongroveError } from '../../base/errors.js';
import { messageOf } from '../../base/messages/phrase.js';
import { explainFailure } from '../../base/sqlite.js';
import { Store } from '../../store/store.js';
import { SparqlEngine } from '../engine.js';
import { tooMuchMemory } from '../limits.js';
import { type Preview, ResultWriter } from '../results/answer.js';
import type { ProcessOptions, QueryJob, Reply, WrittenDocument } from './messages.js';
import { Spool } from './spool.js';

const { storeFile, base, limits } = JSON.parse(process.argv[2] as string) as ProcessOptions;

new Worker(new URL('watchdog.js', import.meta.url), { workerData: limits.sparqlMemory }).unref();

async function openStore(): Promise<{ engine: SparqlEngine; resultWriter: ResultWriter }> {
  const store = new Store(storeFile);
  store.database.pragma('query_only = ON');
  const engine = new SparqlEngine(store, base);
  return { engine, resultWriter: new ResultWriter(engine, base, limits) };
}

// A store that cannot be opened is the answer to each job.
const opened = openStore();
opened.catch(() => {});

async function answer(job: QueryJob): Promise<WrittenDocument | Preview> {
  const { engine, resultWriter } = await opened;
  const parsed = engine.parse(job.query);
  const query = { ...parsed, dataset: job.dataset ?? parsed.dataset };
  if ('previewRows' in job) return resultWriter.preview(query, job.previewRows);
  const spool = new Spool(job.spoolFile, limits);
  const format = await resultWriter.write(query, job.formats, spool.write);
  return { format, text: spool.finish() };
}

/** Anything else is a bug: it ends the process, and the parent logs what was printed. */
function toRefusal(error: unknown): Reply {
  const known = explainFailure(explainExhaustion(error), storeFile);
  if (!(known instanceof LemongroveError)) throw known;
  return {
    type: 'refusal',
    kind: known.kind,
    message: known.message,
    details: known.details,
    shown: messageOf(known),
  };
}

function explainExhaustion(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (/call stack/.test(error.message))
    return new LemongroveError('usage', 'The query is nested too deeply.');
  return /too big|out of memory|maximum size|Invalid string length/.test(error.message)
    ? tooMuchMemory(limits)
    : error;
}

const send = (reply: Reply): unknown => process.send?.(reply);
process.on('message', (job: QueryJob) =>
  answer(job).then(
    (result) => send({ type: 'result', result }),
    (error) => send(toRefusal(error)),
  ),
);
send({ type: 'ready' });
