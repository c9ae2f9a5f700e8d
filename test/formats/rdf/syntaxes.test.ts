import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, test } from 'vitest';
import { isRdf, readRdf } from '../../../src/formats/rdf/reader.js';
import { JsonSplitter } from '../../../src/formats/rdf/syntaxes/json-splitter.js';
import { PREFIXES } from '../../../src/rdf/vocabulary.js';
import { scratchFile } from '../../support/files.js';
import { canonicalGraph, parseRdf } from '../../support/graphs.js';
import { exportText, loadRdf, withPrefixes } from '../../support/rdf.js';
import { readWith } from '../../support/reading.js';
import { SAVINGS } from '../../support/savings.js';

const { ontolex, rdf, rdfs } = PREFIXES;
const CAFE = 'http://dict.example/cafe';
const CONTEXT = `{"@vocab": "${ontolex}", "label": "${rdfs}label", "@base": "http://dict.example/"}`;
const NODE = '{"@id": "cafe", "@type": "LexicalEntry",\n"label": {"@value": "café", "@language": "fr"}}';
const LINES = [`<${CAFE}> <${rdf}type> <${ontolex}LexicalEntry>`, `<${CAFE}> <${rdfs}label> "café"@fr`];

const xml = (body: string, doctype = '') => `<?xml version="1.0"?>${doctype}
<rdf:RDF xmlns:rdf="${rdf}" xmlns:rdfs="${rdfs}" xmlns="${ontolex}">
<LexicalEntry rdf:about="${CAFE}">${body}</LexicalEntry>
</rdf:RDF>\n`;

const SAMPLES = {
  Turtle: `# Un café\n${withPrefixes('\n:cafe a ontolex:LexicalEntry ;\n rdfs:label "café"@fr .\n')}`,
  'SPARQL-style Turtle': `PREFIX : <http://dict.example/>\n${LINES.join(' .\n')} .\n`,
  TriG: `<urn:g> {\n${LINES.join(' .\n')}\n}\n`,
  'N-Triples': `${LINES.join(' .\n')} .\n`,
  'N-Quads': `${LINES.join(' <urn:g> .\n')} <urn:g> .\n`,
  'RDF/XML': xml('<rdfs:label xml:lang="fr">café</rdfs:label>'),
  'JSON-LD with a graph': `{"@context": ${CONTEXT},\n"@graph": [${NODE}]}\n`,
  'JSON-LD with its context last': `{"@graph": [${NODE}],\n"@context": ${CONTEXT}}\n`,
  'JSON-LD of one node': `{"@context": ${CONTEXT},\n${NODE.slice(1)}\n`,
  'JSON-LD as an array': `[{"@context": ${CONTEXT},\n${NODE.slice(1)}]\n`,
};

async function readBack(content: string | Buffer, options = {}) {
  const { store } = await loadRdf(content, { name: 'dict.txt', ...options });
  const triples = await parseRdf(
    await exportText(store, 'dict', { format: 'ntriples' }),
    'application/n-triples',
  );
  return triples.filter(([subject]) => subject !== '/id/dict');
}

describe.each(Object.entries(SAMPLES))('%s', (_, sample) => {
  test('is known by its content, however it was saved', async () => {
    expect(isRdf(sample)).toBe(true);
    expect(await readBack(sample)).toEqual([
      [CAFE, `${rdf}type`, `${ontolex}LexicalEntry`],
      [CAFE, `${rdfs}label`, '"café"@fr'],
    ]);
    const read = async (content: string | Buffer) =>
      (await readWith(readRdf, scratchFile('dict', content))).triples;
    // RDF's text is stored exactly, so decomposed accents are another text.
    for (const [name, save] of SAVINGS.filter(([name]) => name !== 'decomposed accents')) {
      expect(await read(save(sample)), name).toEqual(await read(sample));
    }
  });

  test('is refused with a line when it is cut short', async () => {
    await expect(loadRdf(sample.trimEnd().slice(0, -1))).rejects.toThrow(/^dict\.ttl, line [2-9]: /);
  });
});

test.each([
  'word,translation\ncat,gatto',
  'base,stem\nrun,r',
  'prefix\tmeaning\nun-\tnot',
  '<dl><dt>cat<dd>gatto</dl>',
  '<html lang="en"><body></body></html>',
  '<?xml version="1.0"?><LexicalResource/>',
  '[{"synset_id": "ili:i1"}]',
  '# Title\n\nSome [link](http://a.example).',
])('%j is not RDF', (head) => {
  expect(isRdf(head)).toBe(false);
});

test.each([
  ['Turtle', withPrefixes(`:a :p ${'[ :p '.repeat(101)}`)],
  ['RDF/XML', xml('<sense rdf:parseType="Resource">'.repeat(101))],
  ['JSON-LD', `{"@id": "a", "p": ${'['.repeat(100_000)}`],
])('%s past the nesting limit is refused by its name', async (_, source) => {
  await expect(loadRdf(source)).rejects.toThrow('limit of 100 (--max-depth)');
});

test('an undeclared prefix is named, with its line', async () => {
  await expect(loadRdf(withPrefixes('\n\nnone:a a :B .'))).rejects.toThrow(
    /line 3: .*Undefined prefix "none:"/,
  );
});

test('a statement about a triple is an error, and a base direction a warning', async () => {
  const source = ':a a ontolex:Word ; rdfs:label "a"@ar--rtl .\n:a :says <<( :a :b :c )>> .';
  const { findings } = await loadRdf(withPrefixes(source));
  expect(findings.slice(0, 2)).toMatchObject([
    { code: 'W029', line: 1 },
    { code: 'E021', line: 2 },
  ]);
});

test('nothing is fetched for a remote context or an external entity', async () => {
  let requests = 0;
  const mock = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  const url = `http://127.0.0.1:${(mock.address() as AddressInfo).port}/context`;
  try {
    await expect(loadRdf(`{"@context": "${url}", "@id": "a"}`)).rejects.toThrow(
      `context ${url} is not in the file`,
    );
    await expect(loadRdf(`{"@context": {"@import": "${url}"}, "@graph": [{}]}`)).rejects.toThrow(url);
    const doctype = `<!DOCTYPE rdf:RDF [<!ENTITY far SYSTEM "${url}">]>`;
    await expect(loadRdf(xml('<rdfs:label>&far;</rdfs:label>', doctype))).rejects.toThrow(
      '"far" is external',
    );
  } finally {
    mock.close();
  }
  expect(requests).toBe(0);
});

describe('RDF/XML', () => {
  test.each([
    ['<rdfs:label>a<!-- b -->c<![CDATA[<d>]]>e</rdfs:label>', '"ac<d>e"'],
    ['<rdfs:label>&full;</rdfs:label>', '"one two"'],
    ['<rdfs:label xml:lang="en_GB">a</rdfs:label>', '"a"@en-gb'],
    [
      '<rdfs:label rdf:parseType="Literal">a &lt; <b>c</b></rdfs:label>',
      `"a &lt; <b>c</b>"^^${rdf}XMLLiteral`,
    ],
  ])('keeps the text of %s', async (body, text) => {
    const doctype = '<!DOCTYPE rdf:RDF [<!ENTITY half "one"> <!ENTITY full "&half; two">]>';
    expect(await readBack(xml(body, doctype))).toContainEqual([CAFE, `${rdfs}label`, text]);
  });

  test('refuses entities that multiply', async () => {
    const entities = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    const doctype = `<!DOCTYPE rdf:RDF [<!ENTITY e0 "lol">${entities.join('')}]>`;
    await expect(loadRdf(xml('', doctype))).rejects.toThrow('longer than the limit');
  });
});

describe('JSON-LD', () => {
  const context = `{"label": "${rdfs}label", "Entry": "${ontolex}LexicalEntry"}`;

  test('reports a misspelt key once, with its line', async () => {
    const node = (id: string) => `{"@id": "urn:${id}", "@type": "Entry", "label": "x",\n"lable": "y"}`;
    const { findings } = await loadRdf(
      `{"@context": ${context},\n"@graph": [\n${node('a')},\n${node('b')}]}`,
    );
    expect(findings.filter(({ code }) => code === 'W025')).toMatchObject([
      { id: 'lable', line: 4, message: expect.stringContaining('2 values') },
    ]);
  });

  test('gives the line of a fault in the JSON', async () => {
    const source = `{"@context": ${context}, "@graph": [\n{"@id": "urn:a"},\n{"@id": "urn:b"\n"label": 1}]}`;
    await expect(loadRdf(source)).rejects.toThrow('line 4: this is not valid JSON');
  });

  test('gives the triples that the jsonld library gives, also across many nodes', async () => {
    const filler = Array.from({ length: 600 }, (_, n) => ({ '@id': `urn:n${n}`, 'urn:p': n }));
    const source = JSON.stringify({
      '@context': { '@vocab': 'urn:v:', json: { '@type': '@json' }, of: { '@reverse': 'urn:v:has' } },
      '@graph': [
        { '@id': CAFE, '@type': `${ontolex}Word`, [`${rdfs}label`]: 'a "]}\\', far: { '@id': '_:x' } },
        ...filler,
        { '@id': '_:x', values: [1.5, 1e21, -2, true, { '@value': 3, '@type': `${PREFIXES.xsd}double` }] },
        { list: { '@list': [1, { '@list': [] }, { name: 'n' }] }, json: { a: [1] }, of: { '@id': CAFE } },
      ],
    });
    const expected = await parseRdf(source, 'application/ld+json');
    expect(await canonicalGraph(await readBack(source))).toEqual(await canonicalGraph(expected));
  });

  test('is cut into the same nodes wherever its chunks end', () => {
    const nodes = [{ a: '\\"],[', b: [1, { c: '\\' }] }, { d: '}' }];
    const source = JSON.stringify({ '@context': [{}], '@graph': nodes, after: [1] });
    for (let end = 0; end <= source.length; end++) {
      const splitter = new JsonSplitter(() => {});
      const pieces = [...splitter.write(source.slice(0, end)), ...splitter.write(source.slice(end))];
      expect(pieces.map(({ text }) => JSON.parse(text))).toEqual(nodes);
      expect(splitter.frame).toBe('{"@context":[{}],"@graph":[],"after":[1]}');
    }
  });
});
