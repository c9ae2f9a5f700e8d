import { describe, expect, it } from 'vitest';
import { lmfDocument, lmfEntry, lmfExtension, lmfLexicon, loadLmf } from '../../support/lmf.js';
import { turtle } from '../../support/stores.js';

const one = (content: string, id = 't') => lmfDocument(lmfLexicon(id, content));
const synset = (id: string, content = '') => `<Synset id="${id}" ili="">${content}</Synset>`;
const hypernym = (target: string) => `<SynsetRelation relType="hypernym" target="${target}"/>`;
const including = (text: string) => expect.arrayContaining(turtle(text));

it('gives the common case no bookkeeping', async () => {
  const { triples } = await loadLmf(
    one(`${lmfEntry('w', '<Sense id="w1" synset="s" subcat="f g"/>')}
      <Synset id="s" ili="i1" members="w1"><Definition>d</Definition>${hypernym('s')}</Synset>`),
  );
  expect(triples.filter(([, predicate]) => /lemongrove|vartrans/.test(predicate))).toEqual(
    turtle('</id/t> lg:sourceId "t" .'),
  );
});

it.each([
  ['i7', '</id/t/s> wn:ili ili:i7 .'],
  ['in', '</id/t/s> lg:proposesIli true .'],
  ['i07', '</id/t/s> lg:malformedIli "i07" .'],
  ['', ''],
])('links only a real ILI id: %j', async (ili, expected) => {
  const { triples } = await loadLmf(one(`<Synset id="s" ili="${ili}"/>`));
  expect(triples.filter(([, predicate]) => /ili$/i.test(predicate))).toEqual(turtle(expected));
});

it('numbers senses by n or else by position, and keeps the position where they differ', async () => {
  const { triples } = await loadLmf(
    one(lmfEntry('w', '<Sense id="a" synset="s" n="3"/><Sense id="b" synset="s"/>')),
  );
  expect(triples.filter(([, predicate]) => /#(n|sensePosition)$/.test(predicate))).toEqual(
    turtle('</id/t/a> wn:n 3 ; lg:sensePosition 1 . </id/t/b> wn:n 2 .'),
  );
});

it('reifies a relation that has metadata, is repeated or is unknown', async () => {
  const relations = `${hypernym('a')}${hypernym('b')}${hypernym('b')}
    <SynsetRelation relType="other" target="a" dc:type="kin"/><SynsetRelation relType="ili" target="a"/>`;
  const { triples } = await loadLmf(one(synset('s', relations)));
  expect(triples).toEqual(
    including(`</id/t/s> wn:hypernym </id/t/a>, </id/t/b> ; wn:other </id/t/a> .
      </id/t/s#rel-1> vartrans:target </id/t/b> . </id/t/s#rel-2> vartrans:target </id/t/b> .
      </id/t/s#rel-3> vartrans:source </id/t/s> ; vartrans:category wn:other ; dct:type "kin" .
      </id/t/s#rel-4> vartrans:category "ili" .`),
  );
  expect(triples).not.toEqual(including('</id/t/s> wn:ili </id/t/a> .'));
});

it('links a sense to its frames, however the file says it', async () => {
  const senses = '<Sense id="a" synset="s" subcat="f"/><Sense id="b" synset="s"/>';
  const { triples } = await loadLmf(
    one(`${lmfEntry('w', `${senses}<SyntacticBehaviour subcategorizationFrame="all"/>`)}
      <SyntacticBehaviour id="f" subcategorizationFrame="named"/>
      <SyntacticBehaviour subcategorizationFrame="listing" senses="b"/>`),
  );
  expect(triples).toEqual(
    including(`</id/t/a> synsem:synBehavior </id/t/f>, </id/t/w#frame-1> .
      </id/t/b> synsem:synBehavior </id/t/w#frame-1>, </id/t#frame-1> .`),
  );
});

it('gives literals a legal tag, whatever the language is called', async () => {
  const xml = one(synset('s', '<Definition language="not a tag">d</Definition><Example>e</Example>'));
  const { triples } = await loadLmf(xml.replace('"en"', '"pt_BR"'));
  expect(triples).toEqual(
    including('</id/t/s#def-1> rdf:value "d"@und . </id/t/s#ex-1> rdf:value "e"@pt-br .'),
  );
});

describe('an id', () => {
  it('names a resource of an earlier or later lexicon in the file, even one that starts alike', async () => {
    const first = lmfLexicon('en', synset('en-1', hypernym('en-gb-1')));
    const second = lmfLexicon('en-gb', synset('en-gb-1', hypernym('en-1')));
    expect((await loadLmf(lmfDocument(first, second))).triples).toEqual(
      including(
        '</id/en/en-1> wn:hypernym </id/en-gb/en-gb-1> . </id/en-gb/en-gb-1> wn:hypernym </id/en/en-1> .',
      ),
    );
  });

  it("names the lexicon's own resource first, then a required lexicon's, then any installed one's", async () => {
    const { store } = await loadLmf(one(synset('own') + synset('shared') + synset('t-a-1'), 't-a'));
    await loadLmf(one(synset('shared'), 'z'), { store });
    const relations = ['own', 'shared', 't-a-1', 'absent'].map(hypernym).join('');
    const xml = one(`<Requires ref="z" version="1"/>${synset('s', relations)}${synset('own')}`);
    expect((await loadLmf(xml, { store })).triples).toEqual(
      including('</id/t/s> wn:hypernym </id/t/own>, </id/z/shared>, </id/t-a/t-a-1>, </id/t/absent> .'),
    );
  });

  it('stays as it is under --as, in the lexicon of the new name', async () => {
    const xml = one(synset('t-1', hypernym('x')) + synset('x', hypernym('t-1')));
    const { store } = await loadLmf(xml);
    expect((await loadLmf(xml, { store, id: 'copy' })).triples).toEqual(
      including('</id/copy/t-1> wn:hypernym </id/copy/x> . </id/copy/x> wn:hypernym </id/copy/t-1> .'),
    );
  });
});

describe('an extension', () => {
  const base = lmfLexicon(
    'b',
    lmfEntry('w', '<Form id="f" writtenForm="ws"/><Sense id="w1" synset="s"/><Sense id="w2" synset="s"/>') +
      synset('s', '<Example>old</Example>'),
  );
  const extension = lmfExtension(
    'x',
    'b',
    `<ExternalLexicalEntry id="w">
       <ExternalForm id="f"><Tag category="number">plural</Tag></ExternalForm><Sense id="w3" synset="s"/>
     </ExternalLexicalEntry>
     <ExternalSynset id="s"><Example>new</Example></ExternalSynset>`,
  );
  const added = including(`</id/b/w> ontolex:sense </id/x/w3> .
    </id/x/w3> wn:n 3 ; ontolex:isLexicalizedSenseOf </id/b/s> .
    </id/b/w#form-1> wn:tag </id/b/w#form-1-x-tag-1> .
    </id/b/s> wn:example </id/b/s#x-ex-1> .`);

  it("describes its base's resources in its own graph", async () => {
    const { store } = await loadLmf(lmfDocument(base));
    const before = [...store.triples('/id/b')];
    await loadLmf(lmfDocument(extension), { store });
    expect([...store.triples('/id/x')]).toEqual(added);
    expect([...store.triples('/id/b')]).toEqual(before);
  });

  it('may share a file with its base', async () => {
    expect((await loadLmf(lmfDocument(base, extension))).triples).toEqual(added);
  });

  it("reaches through another extension to that one's base", async () => {
    const { store } = await loadLmf(lmfDocument(base, extension));
    const content =
      '<ExternalLexicalEntry id="w"><ExternalSense id="w3"/><Sense id="w4" synset="s"/></ExternalLexicalEntry>';
    expect((await loadLmf(lmfDocument(lmfExtension('y', 'x', content)), { store })).triples).toEqual(
      including('</id/b/w> lg:externalSense </id/x/w3> . </id/y/w4> wn:n 4 .'),
    );
  });

  it('is told of a form that its base lacks', async () => {
    const { findings } = await loadLmf(lmfDocument(base, extension.replace('id="f"', 'id="g"')));
    expect(findings).toMatchObject([{ code: 'E012', id: 'g' }]);
  });
});
