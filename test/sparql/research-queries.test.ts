import { afterAll, expect, test } from 'vitest';
import { SparqlEngine } from '../../src/sparql/engine.js';
import { inAnyOrder, oxigraphOver } from '../support/oxigraph.js';
import { BASE, storeOf } from '../support/stores.js';

/** Each row is a lemma, a part of speech and its concepts. */
const lexicon = (lang: string, rows: string) =>
  rows
    .split(', ')
    .map((row) => row.split(' '))
    .map(([lemma, pos, ...concepts]) => {
      const entry = `/id/${lang}/${lemma}-${pos}`;
      const senses = concepts.map(
        (concept, at) => `<${entry}> ontolex:sense <${entry}-${at}> .
          <${entry}-${at}> wn:n ${at + 1} ; ontolex:isLexicalizedSenseOf </id/${lang}/c${concept}> .
          </id/${lang}/c${concept}> a ontolex:LexicalConcept ; wn:ili ili:i${concept} .`,
      );
      return `<${entry}> a ontolex:LexicalEntry ; wn:partOfSpeech wn:${pos} ; ontolex:canonicalForm <${entry}#lemma> .
        <${entry}#lemma> ontolex:writtenRep "${lemma}"@${lang} . ${senses.join(' ')}`;
    })
    .join('\n');

const graphs = {
  '/id/en': `${lexicon('en', 'animal noun 1, pet noun 2, pet verb 9, canine noun 3, dog noun 4 7, dog verb 8, Dog noun 7, cat noun 5, cane noun 6, hound noun 4')}
    </id/en/c2> wn:hypernym </id/en/c1> . </id/en/c3> wn:hypernym </id/en/c1> .
    </id/en/c4> wn:hypernym </id/en/c2>, </id/en/c3> ; wn:example "the dog barked"@en, "Dogs bite"@en .
    </id/en/c5> wn:hypernym </id/en/c2> ; wn:example "a \\"cat\\" \\u0000 purred 🐈"@en ; rdfs:seeAlso "${BASE}/id/en/c4" .`,
  '/id/it': lexicon('it', 'cane noun 4, gatto noun 5, canna noun 6, animale noun 1, città noun 10'),
  '/graph/notes': `</id/en/dog-noun> lg:rank 1.5 ; wn:partOfSpeech wn:noun ; dct:date "2020-02-01"^^xsd:date .
    </id/en/cat-noun> lg:rank 2 ; dct:date "2019-12-31"^^xsd:date . </id/it/cane-noun> lg:rank 10 ; lg:score 2e0 .`,
};
const store = await storeOf(graphs);
afterAll(() => store.close());
const [engine, oracle] = [new SparqlEngine(store, BASE), oxigraphOver(graphs)];

const LEMMA = 'ontolex:canonicalForm/ontolex:writtenRep';
const MEANS = 'ontolex:sense/ontolex:isLexicalizedSenseOf';

test.for([
  `* { ?a ${LEMMA} ?w ; wn:partOfSpeech wn:noun . ?b ${LEMMA} ?v ; wn:partOfSpeech wn:verb FILTER(?w = ?v) }`,
  `* { GRAPH <id/it> { ?a ${LEMMA} ?w } GRAPH <id/en> { ?b ${LEMMA} ?v } FILTER(STR(?w) = STR(?v)) }`,
  `* { GRAPH <id/it> { ?a ${LEMMA} ?w } BIND(STRLANG(STR(?w), "EN") AS ?v) ?b ${LEMMA} ?v }`,
  '* { ?a rdfs:seeAlso ?text . ?b wn:ili ?i FILTER(STR(?text) = STR(?b)) }',
  '* { ?a wn:example ?x . ?b wn:example ?y FILTER(STR(?x) = STR(?y)) }',
  '?a ?b { ?a lg:score ?x . ?b lg:rank ?y FILTER(?x = ?y) }',
  '?a ?b { ?a lg:score ?x . ?b ?p ?y FILTER(?x = ?y) }',
  '?a ?b ?g ?h { GRAPH ?g { ?a wn:ili ?i } GRAPH ?h { ?b wn:ili ?j } FILTER(?i = ?j && ?g != ?h) }',
  `?w ?t { GRAPH <id/en> { ?e ${LEMMA} ?w ; ${MEANS}/wn:ili ?i }
    OPTIONAL { ?f ${MEANS}/wn:ili ?i ; ${LEMMA} ?t FILTER(LANG(?t) = "it") } }`,
  `?w (COUNT(DISTINCT ?above) AS ?n) (COUNT(?x) AS ?m) { ?e ${LEMMA} ?w ; ${MEANS} ?s
    OPTIONAL { ?s wn:hypernym+ ?above } OPTIONAL { ?s wn:example ?x } } GROUP BY ?w HAVING(COUNT(*) > 1)`,
  `?l { <id/en/c4> wn:hypernym* ?l . <id/en/c5> wn:hypernym* ?l
    FILTER NOT EXISTS { ?m wn:hypernym ?l . <id/en/c4> wn:hypernym* ?m . <id/en/c5> wn:hypernym* ?m } }`,
  `?first (SUM(STRLEN(?w)) AS ?letters) (MIN(STR(?w)) AS ?least) { ?e ${LEMMA} ?w }
    GROUP BY (UCASE(SUBSTR(STR(?w), 1, 1)) AS ?first)`,
  `?n (COUNT(*) AS ?words) { { SELECT ?e (COUNT(*) AS ?n) { ?e ontolex:sense ?s } GROUP BY ?e } } GROUP BY ?n`,
  `?e { { SELECT (MAX(?n) AS ?most) { SELECT (COUNT(*) AS ?n) { ?x ontolex:sense ?s } GROUP BY ?x } }
    { SELECT ?e (COUNT(*) AS ?most) { ?e ontolex:sense ?s } GROUP BY ?e } }`,
  `?s { { SELECT (COUNT(*) AS ?n) { <id/en/c4> wn:hypernym ?h } } ?s wn:n ?n }`,
  `?w (EXISTS { ?e ${MEANS}/wn:example ?x FILTER(CONTAINS(LCASE(?x), STR(?w))) } AS ?shown) { ?e ${LEMMA} ?w }`,
  `?w ?rank { ?e ${LEMMA} ?w OPTIONAL { ?e lg:rank ?r } BIND(COALESCE(?r, 99) AS ?rank) }
    ORDER BY DESC(?rank < 5) ?rank STR(?w) LIMIT 4`,
  `?w { ?e ${LEMMA} ?w MINUS { ?e ${MEANS} ?s { ?s wn:hypernym ?h } UNION { ?h wn:hypernym ?s } } }`,
  `?w (REPLACE(?w, "([aeiou])n+", "$1-") AS ?r) (STRBEFORE(?w, "n") AS ?b) (CONCAT(?w, "-", LANG(?w)) AS ?c)
    { ?e ${LEMMA} ?w FILTER(REGEX(?w, "^\\\\p{Ll}+[^e]$") || STRENDS(?w, "ne")) }`,
  `?w { ?e ${LEMMA} ?w FILTER(STR(?w) IN ("cane", "dog", "do", "cane")) }`,
  `?g (COUNT(DISTINCT ?e) AS ?n) { GRAPH ?g { ?e wn:partOfSpeech ?p FILTER NOT EXISTS { ?e lg:rank ?r } } } GROUP BY ?g`,
  '?p (COUNT(*) AS ?n) { ?e wn:partOfSpeech ?p } GROUP BY ?p',
  '?e (YEAR(?d) AS ?year) { ?e dct:date ?d FILTER(?d > "2020-01-01"^^xsd:date) }',
  '(SUM(?r) AS ?sum) (AVG(?r) AS ?mean) (MAX(?r) AS ?most) (SUM(?r) / COUNT(*) AS ?same) { ?e lg:rank ?r }',
  '(COUNT(*) AS ?n) (SUM(?r) AS ?sum) (GROUP_CONCAT(?r) AS ?all) (SAMPLE(?r) AS ?one) { ?e lg:absent ?r }',
  '?s (GROUP_CONCAT(STR(?x)) AS ?all) (MAX(STRLEN(?x)) AS ?n) { VALUES ?s { <id/en/c5> } ?s wn:example ?x } GROUP BY ?s',
  `?w ?kind { VALUES (?p ?kind) { (wn:verb "doing") (UNDEF "any") } ?e wn:partOfSpeech ?p ; ${LEMMA} ?w }`,
  `?s ?e { ?s wn:ili ?i BIND(IRI(CONCAT("${BASE}/id/it/c", STRAFTER(STR(?i), "/ili/i"))) AS ?t)
    OPTIONAL { ?e ${MEANS} ?t } FILTER(STRSTARTS(STR(?s), "${BASE}/id/en/")) }`,
  `?w (xsd:integer(STRAFTER(STR(?i), "/ili/i")) * 2 AS ?n) FROM <id/it> { ?e ${LEMMA} ?w ; ${MEANS} [ wn:ili ?i ] }`,
])('SELECT %s gives what Oxigraph gives', async (rest) => {
  const expected = oracle(`SELECT ${rest}`);
  expect(expected).not.toEqual([]);
  expect(inAnyOrder(await engine.select(`SELECT ${rest}`))).toEqual(inAnyOrder(expected));
});
