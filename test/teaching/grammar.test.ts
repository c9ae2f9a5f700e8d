import { expect, test } from 'vitest';
import { curate } from '../../src/decks/curate.js';
import { iliKey } from '../../src/rdf/iris.js';
import { literal } from '../../src/rdf/keys.js';
import { lexinfo, ontolex } from '../../src/rdf/vocabulary.js';
import { transact } from '../../src/store/transaction.js';
import { articleFor, grammarOf, withArticle } from '../../src/teaching/grammar/grammar.js';
import { describeNoun, describeNounByWord } from '../../src/teaching/grammar/noun-display.js';
import { decline } from '../../src/teaching/grammar/nouns.js';
import { readFormTables } from '../../src/teaching/grammar/tables.js';
import { forgetInputs } from '../../src/teaching/inputs.js';
import { updateSearchIndex } from '../../src/wordnet/indexes/search-index.js';
import { Wordnet } from '../../src/wordnet/wordnet.js';
import { derivedQuads, entryKey, smallStore } from '../support/decks.js';

const DECLENSIONS = {
  it: `il cane, i cani; lo zio, gli zii; lo studente, gli studenti; lo psicologo, gli psicologi; lo gnomo, gli gnomi
    lo yogurt, gli yogurt; l'hotel, gli hotel; l'amico, gli amici; l'amica, le amiche; la iena, le iene
    il dio, gli dei, gli dèi; l'uovo, le uova; il braccio, le braccia, i bracci; la mano, le mani; il latte
    il problema, i problemi; la città, le città; l'azione, le azioni; la voce, le voci; la spiaggia, le spiagge
    il film, i film; il/la cantante, i/le cantanti; l'artista, gli artisti, le artiste; gli occhiali
    la carta di credito, le carte di credito`,
  es: `el perro, los perros; el agua, las aguas; el águila, las águilas; el hacha, las hachas; la abeja, las abejas
    la mano, las manos; el día, los días; el lápiz, los lápices; la raíz, las raíces; el país, los países
    la canción, las canciones; el examen, los exámenes; el mes, los meses; el lunes, los lunes; el hambre
    el/la estudiante, los/las estudiantes; las tijeras; el fin de semana, los fines de semana; la cebra, las cebras
    el fonema, los fonemas; la gaviota, las gaviotas; la obligación, las obligaciones`,
  fr: `l'eau, les eaux; le héros, les héros; l'héroïne, les héroïnes; l'hippopotame, les hippopotames; la hache, les haches
    le yaourt, les yaourts; l'œil, les yeux; le cheval, les chevaux; le festival, les festivals; le pneu, les pneus
    le genou, les genoux; le trou, les trous; le travail, les travaux; l'élève, les élèves; le/la dentiste, les dentistes
    la pomme de terre, les pommes de terre; l'arc-en-ciel, les arcs-en-ciel; les vacances`,
  de: `der Tag, die Tage; das Haus, die Häuser; der Apfel, die Äpfel; der Arzt, die Ärzte; die Freundin, die Freundinnen
    der Junge, die Jungen; die Liebe; das Ergebnis, die Ergebnisse; das Museum, die Museen; die Eltern
    das Wort, die Wörter, die Worte; der Gartenzwerg, die Gartenzwerge; das Katzenhaus, die Katzenhäuser`,
};

test.each(Object.entries(DECLENSIONS))('nouns decline in %s', (language, listed) => {
  const expected = listed.split(/;? *\n *|; /);
  const declined = expected.map((line) => {
    const lemma = line.replace(/^(l'|\S+ )|,.*/g, '');
    const { genders = [], plurals = [], isPluralOnly } = decline(language, lemma) ?? {};
    const first = withArticle(
      articleFor(language, lemma, genders, isPluralOnly ? 'plural' : 'singular'),
      lemma,
    );
    const others = plurals.map(({ text, genders }) =>
      withArticle(articleFor(language, text, genders, 'plural'), text),
    );
    return [first, ...others].join(', ');
  });
  expect(declined).toEqual(expected);
});

test.each([
  ['it', 'fine capitale radio constructor'],
  ['es', 'capital cometa taxista guardabosques Madrid'],
  ['fr', 'tour livre pianiste'],
  ['de', 'See Leiter Band'],
])('in %s, the spelling does not give the gender of %s', (language, words) => {
  expect(words.split(' ').filter((word) => decline(language, word))).toEqual([]);
});

test('an Italian lexicon gets forms beside its own graph, which search finds and tables show', async () => {
  const store = await smallStore();
  const [egg, see] = [entryKey('it', 'uovo'), entryKey('it', 'vedere', 'v')];
  expect(store.objects(egg, ontolex('otherForm'), '/id/it')).toEqual([]);
  expect(store.objects(egg, ontolex('otherForm'), '/graph/grammar-it')).toEqual([`${egg}#form-1`]);
  expect(new Wordnet(store).words('uova').map(({ lemma }) => lemma)).toEqual(['uovo']);
  expect(describeNoun(store, egg)).toMatchObject({
    withArticle: "l'uovo",
    genders: ['masculine'],
    hidesGender: true,
    plurals: [{ withArticle: 'le uova' }],
  });
  const { conjugation, others } = readFormTables(store, see);
  expect(conjugation!.rows[3]).toEqual({
    header: 'noi',
    cells: ['vediamo', 'vedevamo', 'vedremo', 'vedremmo', 'vediamo'],
  });
  expect([conjugation!.participle!.text, others]).toEqual(['visto, veduto', []]);
  expect(readFormTables(store, entryKey('en', 'goose'))).toEqual({ conjugation: null, others: [] });
});

const meaning = (lemma: string, hint: string) =>
  Object.keys(grammarOf('de')!.nouns.senses[lemma]!)
    .find((name) => name.endsWith(` ${hint}`))!
    .split(' ')[0]!;

test('the meaning decides the gender and plural of a homograph', async () => {
  const [lake, sea, bank, bench] = [
    meaning('See', 'lake'),
    meaning('See', 'sea'),
    meaning('Bank', 'bank'),
    meaning('Bank', 'bench'),
  ];
  const synsets = `${lake} n See\n${sea} n See\ni1 n See\n${bank} n Bank\n${bench} n Bank\ni2 n Hund`;
  const store = await smallStore([{ id: 'de', language: 'de', synsets }]);
  const shown = (word: string, ili?: string) => {
    const noun = describeNounByWord(store, word, 'de', ili && iliKey(ili));
    return noun && [noun, ...noun.plurals].map((phrase) => phrase.withArticle).join(', ');
  };
  expect([shown('See', lake), shown('See', sea)]).toEqual(['der See, die Seen', 'die See']);
  expect([shown('Bank', bank), shown('Bank', bench)]).toEqual([
    'die Bank, die Banken',
    'die Bank, die Bänke',
  ]);
  expect([shown('See'), shown('See', 'i1'), shown('Hund')]).toEqual([null, null, 'der Hund, die Hunde']);
});

test('a gender that the article hides is marked to be named', async () => {
  const store = await smallStore([
    { id: 'es', language: 'es', synsets: 'i1 n agua,mesa,árbol,enero,estudiante' },
  ]);
  const hidden = ['agua', 'mesa', 'árbol', 'enero', 'estudiante'].filter(
    (word) => describeNoun(store, entryKey('es', word))!.hidesGender,
  );
  expect(hidden).toEqual(['agua', 'enero']);
});

test('forms and genders are read from any graph that annotates a lexicon', async () => {
  const store = await smallStore([{ id: 'ru', language: 'ru', synsets: 'i1 n стол' }]);
  const [table, graph] = [entryKey('ru', 'стол'), '/graph/forms'];
  await transact(store, (transaction) => {
    transaction.createGraph(graph, '/id/ru');
    transaction.add(graph, [[table, lexinfo('gender'), lexinfo('masculine')]]);
    for (const [text, name] of Object.entries({ столы: 'nominativeCase', столам: 'dativeCase' })) {
      const form = `${graph}#${name}`;
      transaction.add(graph, [
        [table, ontolex('otherForm'), form],
        [form, ontolex('writtenRep'), literal(text, 'ru')],
        [form, lexinfo('number'), lexinfo('plural')],
        [form, lexinfo('case'), lexinfo(name)],
      ]);
    }
    updateSearchIndex(transaction, [graph]);
  });
  expect(describeNoun(store, table)).toMatchObject({
    article: null,
    hidesGender: true,
    plurals: [{ text: 'столы' }],
  });
  expect(readFormTables(store, table).others.map(({ text }) => text)).toEqual(['столам', 'столы']);
  expect(new Wordnet(store).lemmatize('столам')).toEqual(['стол']);
});

test('a lexicon that an earlier release left without grammar gets it at the next change', async () => {
  const store = await smallStore([{ id: 'de', language: 'de', synsets: 'i1 n Haus' }]);
  const complete = derivedQuads(store);
  await transact(store, (transaction) => {
    transaction.dropGraph('/graph/grammar-de');
    forgetInputs(transaction, '/graph/grammar-de');
  });
  expect(describeNoun(store, entryKey('de', 'Haus'))).toBeNull();
  await transact(store, (transaction) => curate(transaction, []));
  expect(derivedQuads(store)).toEqual(complete);
});
