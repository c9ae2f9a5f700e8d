// Each line of the snapshots is a promise to other people's programs. `vitest --update` records an addition;
// a line that goes or narrows breaks someone.
import { readdirSync, readFileSync } from 'node:fs';
import { Parser } from 'n3';
import { afterAll, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { packagePath } from '../../src/base/package.js';
import { createProgram } from '../../src/cli/program.js';
import { PREFIXES } from '../../src/rdf/vocabulary.js';
import { clientMessageSchema, serverMessageSchema } from '../../src/web/rooms/schemas.js';
import { testAppWithRoutes } from '../support/app.js';
import { scratchFolder } from '../support/files.js';
import { describeCommand } from './commands.js';
import { describeLibrary } from './library.js';
import { describeOpenApi, outline } from './openapi.js';
import { widens } from './widening.js';

const { app, routes } = await testAppWithRoutes(scratchFolder());
afterAll(() => app.close());

/** A line that has since been widened stays, after the present ones. No update can remove a line. */
async function expectSnapshot(name: string, lines: string[]) {
  const recorded = readFileSync(packagePath('test', 'surface', 'snapshots', `${name}.txt`), 'utf8');
  const earlier = recorded.split('\n').filter((line) => line !== '' && !lines.includes(line));
  expect(earlier.filter((line) => !lines.some((present) => widens(present, line)))).toEqual([]);
  await expect(`${[...lines, ...earlier].join('\n')}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
}

test.for([
  ['a {b: string, c?: integer (maximum 100)}', true],
  ['a {z: string, b: string, c?: integer (maximum 10)}', true],
  ['a {c?: integer (maximum 10)}', false],
  ['a {b: string, c: integer (maximum 10)}', false],
  ['a {b: string, c?: integer (maximum 5)}', false],
] as const)('%s keeps an earlier promise: %s', ([line, isKept]) => {
  expect(widens(line, 'a {b: string, c?: integer (maximum 10)}')).toBe(isKept);
});

test('the library’s exports and their types', async () => {
  const values = Object.keys(await import('../../src/index.js')).map((name) => `export ${name}`);
  await expectSnapshot('library', [...values.sort(), ...describeLibrary()]);
});

test('commands, flags and variables', async () => {
  for (const name of Object.keys(process.env).filter((name) => name.startsWith('LEMONGROVE_')))
    vi.stubEnv(name, undefined);
  const program = createProgram();
  vi.unstubAllEnvs();
  await expectSnapshot('commands', describeCommand(program));
});

test('routes, pages included', async () => {
  await expectSnapshot('routes', routes.map(({ url, method }) => `${url} ${method}`).sort());
});

test('the OpenAPI document', async () => {
  await expectSnapshot('openapi', describeOpenApi((await app.inject('/api/v1/openapi.json')).json()));
});

test('WebSocket messages', async () => {
  await expectSnapshot('messages', [
    ...clientMessageSchema.options.map(
      (schema) => `client ${outline(z.toJSONSchema(schema, { io: 'input' }))}`,
    ),
    ...serverMessageSchema.options.map((schema) => `server ${outline(z.toJSONSchema(schema))}`),
  ]);
});

test('the terms of the lg: vocabulary', async () => {
  const terms = readdirSync(packagePath('ontology'))
    .flatMap((file) => new Parser().parse(readFileSync(packagePath('ontology', file), 'utf8')))
    .map(({ subject }) => subject.value)
    .filter((iri) => iri.startsWith(PREFIXES.lg));
  await expectSnapshot('vocabulary', [...new Set(terms)].sort());
});
