import { execFile, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from './files.js';
import { freePort } from './ports.js';

// The buffers are what Virtuoso's sample configuration advises for 2 GB of free memory.
const configuration = (sqlPort: number, httpPort: number) => `
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase

[TempDatabase]
DatabaseFile = virtuoso-temp.db
TransactionFile = virtuoso-temp.trx

[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
DirsAllowed = ., /
NumberOfBuffers = 170000
MaxDirtyBuffers = 130000
MaxQueryMem = 1G
CaseMode = 2

[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerThreads = 10
MaxKeepAlives = 10
KeepAliveTimeout = 60

[SPARQL]
ResultSetMaxRows = 1000000
MaxQueryExecutionTime = 60
`;

/** Starts Debian's Virtuoso on loopback. A folder that it has used before keeps what was loaded. */
export async function startVirtuoso(folder = scratchFolder()) {
  const [sqlPort, httpPort] = [await freePort(), await freePort()];
  writeFileSync(join(folder, 'virtuoso.ini'), configuration(sqlPort, httpPort));
  const server = spawn('virtuoso-t', ['+foreground', '+configfile', 'virtuoso.ini'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = new Promise((done) => server.on('close', done));
  await new Promise<void>((ready, fail) => {
    let log = '';
    server.stderr.on('data', (text) => {
      log += text;
      if (log.includes('Server online')) ready();
    });
    server.on('error', (cause) => fail(new Error('Install virtuoso-opensource-7-bin.', { cause })));
    ended.then(() => fail(new Error(`Virtuoso ended:\n${log}`)));
  });

  async function sql(statements: string) {
    const login = [`127.0.0.1:${sqlPort}`, 'dba', 'dba'];
    const { stdout, stderr } = await promisify(execFile)('isql-vt', [...login, `exec=${statements}`]);
    if (stderr.includes('*** Error')) throw new Error(stderr);
    return stdout;
  }

  const endpoint = `http://127.0.0.1:${httpPort}/sparql`;
  return {
    endpoint,

    /** Bulk-loads N-Triples, N-Quads or Turtle, and gives the milliseconds until it was all on disk. */
    async load(file: string, graph = 'urn:default') {
      const start = performance.now();
      await sql(
        `ld_dir('${dirname(resolve(file))}', '${basename(file)}', '${graph}'); rdf_loader_run(); checkpoint;`,
      );
      const milliseconds = performance.now() - start;
      const report = await sql("SELECT concat('load: ', coalesce(ll_error, 'done')) FROM DB.DBA.load_list;");
      const outcomes = report.match(/^load: .*/gm) ?? ['load: no file'];
      if (outcomes.some((it) => it.trim() !== 'load: done')) throw new Error(outcomes.join('\n'));
      return milliseconds;
    },

    /** The results in SPARQL's JSON format. */
    async query(query: string) {
      const response = await fetch(endpoint, {
        method: 'POST',
        headers: { accept: 'application/sparql-results+json' },
        body: new URLSearchParams({ query }),
      });
      if (!response.ok) throw new Error(await response.text());
      return (await response.json()) as { results: { bindings: Record<string, { value: string }>[] } };
    },

    async stop() {
      server.kill('SIGTERM');
      await ended;
    },
  };
}
