import Mustache from 'mustache';
import { Parser, Writer } from 'n3';
import { expect, test } from 'vitest';
import { escapeHtml } from '../../src/base/html.js';
import { readCatalogue } from '../../src/base/messages/catalogues.js';
import { readPackageText } from '../../src/base/package.js';
import { toKey, toTerm } from '../../src/rdf/terms.js';
import { Template } from '../../src/web/pages/template.js';

// docs/architecture.md lists what Lemongrove uses of these libraries beyond their documentation.

const { dependencies } = JSON.parse(readPackageText('package.json'));

test.each(['cmu-pronouncing-dictionary', 'mustache', 'n3', 'rdf-validate-shacl', 'rdfxml-streaming-parser'])(
  '%s is pinned',
  (name) => {
    expect(dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  },
);

test('Comunica is pinned to one minor version', () => {
  const ranges = Object.keys(dependencies).flatMap((name) =>
    name.startsWith('@comunica/') ? dependencies[name] : [],
  );
  expect([...new Set(ranges)]).toEqual([expect.stringMatching(/^~\d+\.\d+\.\d+$/)]);
});

test('a prepared template renders what Mustache.render does', () => {
  const constants = {
    root: '/a&b',
    styles: ['one', 'two'],
    scripts: [],
    navigation: [{ label: 'Site', links: [{ label: 'Play', path: '/play', current: true }] }],
  };
  const view = {
    title: '<lime>',
    standsIn: true,
    step: { text: 'citron "vert"', lang: 'fr', href: '/id/x' },
  };
  const frame = { title: 'hidden by the view', summary: 'From the frame' };
  const read = (name: string) =>
    readPackageText('templates', `${name === 'content' ? 'partials/step' : name}.mustache`).replace(
      /{{t:(.+?)}}/g,
      (_, key) => readCatalogue('en')[key]!,
    );
  // Mustache indents a partial as its tag is indented, which a prepared template leaves out.
  const unindent = (page: string) => page.replace(/^ +/gm, '');

  const page = new Template('layout', constants, 'partials/step').render(view, frame);

  const whole = { ...frame, ...view, ...constants };
  expect(unindent(page)).toBe(unindent(Mustache.render(read('layout'), whole, read, { escape: escapeHtml })));
  expect(page).toContain('citron &quot;vert&quot;');
});

test('the id of a term that n3 parses is its key', () => {
  const quads = new Parser().parse(
    '_:a <urn:p> <urn:o>, "say \\"hi\\"", "lime"@en-GB, 42, "x"^^<urn:type> .',
  );
  const terms = quads.flatMap(({ subject, object }) => [subject, object]);
  expect(terms).toHaveLength(10);
  expect(terms.map(({ id }) => id)).toEqual(terms.map((term) => toKey(term, 'http://base.test')));
});

test('the id of a list that n3 writes is its Turtle', () => {
  const writer = new Writer({ prefixes: { ex: 'http://example.org/' } });
  expect(writer.list([toTerm('http://example.org/lime', '')])).toMatchObject({ id: '(ex:lime)' });
});
