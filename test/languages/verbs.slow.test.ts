import { describe, expect, test } from 'vitest';
import { guessLemmas } from '../../src/languages/lemmas.js';
import { conjugate } from '../../src/languages/verbs/conjugator.js';
import { verbRulesOf } from '../../src/languages/verbs/verb-rules.js';

const LANGUAGES = ['it', 'es', 'fr', 'de'];

function tableOf(language: string, lemma: string, tense: string) {
  const verb = conjugate(language, lemma);
  const cells = verb?.isCertain ? verb.table(tense) : undefined;
  return (tense === 'participle' ? cells?.slice(0, 1) : cells)
    ?.map((cell) => cell.join('/') || '-')
    .join(', ');
}

test.each([
  ['it', 'essere', 'present', 'sono, sei, è, siamo, siete, sono'],
  ['it', 'avere', 'future', 'avrò, avrai, avrà, avremo, avrete, avranno'],
  ['it', 'finire', 'present', 'finisco, finisci, finisce, finiamo, finite, finiscono'],
  ['it', 'fare', 'imperfect', 'facevo, facevi, faceva, facevamo, facevate, facevano'],
  ['it', 'andare', 'subjunctive', 'vada, vada, vada, andiamo, andiate, vadano'],
  ['it', 'prendere', 'future', 'prenderò, prenderai, prenderà, prenderemo, prenderete, prenderanno'],
  ['it', 'dare', 'present', 'do, dai, dà, diamo, date, danno'],
  ['it', 'scegliere', 'present', 'scelgo, scegli, sceglie, scegliamo, scegliete, scelgono'],
  ['it', 'sciare', 'present', 'scio, scii, scia, sciamo, sciate, sciano'],
  ['it', 'sedersi', 'present', 'mi siedo, ti siedi, si siede, ci sediamo, vi sedete, si siedono'],
  ['it', 'mostrarsi', 'participle', 'mostrato'],
  ['it', 'sottrarsi', 'participle', 'sottratto'],
  ['it', 'condire', 'participle', 'condito'],
  ['it', 'piovere', 'present', '-, -, piove, -, -, -'],
  ['es', 'pedir', 'present', 'pido, pides, pide, pedimos, pedís, piden'],
  ['es', 'ir', 'preterite', 'fui, fuiste, fue, fuimos, fuisteis, fueron'],
  ['es', 'empezar', 'subjunctive', 'empiece, empieces, empiece, empecemos, empecéis, empiecen'],
  ['es', 'dormir', 'subjunctive', 'duerma, duermas, duerma, durmamos, durmáis, duerman'],
  ['es', 'leer', 'preterite', 'leí, leíste, leyó, leímos, leísteis, leyeron'],
  ['es', 'traducir', 'preterite', 'traduje, tradujiste, tradujo, tradujimos, tradujisteis, tradujeron'],
  ['es', 'mantener', 'future', 'mantendré, mantendrás, mantendrá, mantendremos, mantendréis, mantendrán'],
  ['es', 'comentar', 'present', 'comento, comentas, comenta, comentamos, comentáis, comentan'],
  ['es', 'reír', 'preterite', 'reí, reíste, rio, reímos, reísteis, rieron'],
  ['es', 'irse', 'present', 'me voy, te vas, se va, nos vamos, os vais, se van'],
  ['es', 'darse prisa', 'participle', 'dado prisa'],
  ['fr', 'manger', 'imperfect', 'mangeais, mangeais, mangeait, mangions, mangiez, mangeaient'],
  ['fr', 'payer', 'present', 'paie/paye, paies/payes, paie/paye, payons, payez, paient/payent'],
  ['fr', 'pouvoir', 'present', 'peux, peux, peut, pouvons, pouvez, peuvent'],
  [
    'fr',
    "s'appeler",
    'present',
    "m'appelle, t'appelles, s'appelle, nous appelons, vous appelez, s'appellent",
  ],
  ['fr', "s'en aller", 'present', "m'en vais, t'en vas, s'en va, nous en allons, vous en allez, s'en vont"],
  ['fr', 'frire', 'present', 'fris, fris, frit, -, -, -'],
  ['fr', 'falloir', 'future', '-, -, faudra, -, -, -'],
  ['de', 'lesen', 'present', 'lese, liest, liest, lesen, lest, lesen'],
  ['de', 'atmen', 'preterite', 'atmete, atmetest, atmete, atmeten, atmetet, atmeten'],
  ['de', 'anfangen', 'present', 'fange an, fängst an, fängt an, fangen an, fangt an, fangen an'],
  ['de', 'angeln', 'participle', 'geangelt'],
  ['de', 'antworten', 'participle', 'geantwortet'],
  ['de', 'abonnieren', 'participle', 'abonniert'],
  ['de', 'übersetzen', 'participle', 'übersetzt'],
  ['de', 'vorbereiten', 'participle', 'vorbereitet'],
  ['de', 'Ski fahren', 'participle', 'Ski gefahren'],
  ['de', 'geboren werden', 'participle', 'geboren worden'],
])('in %s, %s in the %s is %s', (language, lemma, tense, expected) => {
  expect(tableOf(language, lemma, tense)).toBe(expected);
});

test.each([
  ['de', 'sich ausruhen', 1, 'ruhst dich aus'],
  ['de', 'sich Sorgen machen', 0, 'mache mir Sorgen'],
  ['fr', 'prendre sa retraite', 3, 'prenons notre retraite'],
  ['it', 'farsi la doccia', 4, 'vi fate la doccia'],
])('in %s, a phrase such as %s follows its person', (language, lemma, row, expected) => {
  expect(conjugate(language, lemma)!.table('present')[row]).toEqual([expected]);
});

test.each([
  ['es', 'quedarse dormido'],
  ['es', 'abolir'],
  ['fr', 'poivre'],
  ['it', 'andarsene'],
  ['de', 'umfahren'],
  ['de', 'staubsaugen'],
  ['de', 'constructor'],
])('in %s, %s gets no table', (language, lemma) => {
  expect(tableOf(language, lemma, 'present')).toBeUndefined();
});

const lemmasOf = (text: string, language: string) =>
  guessLemmas(text, language).flatMap(({ lemma, isRight }) => (isRight() ? lemma : []));

describe.each(LANGUAGES)('the verbs that %s lists', (language) => {
  const lines = Object.values(verbRulesOf(language)!.classes).flatMap(({ verbs }) => verbs);
  const verbs = lines.filter((line) => !line.startsWith('-')).map((line) => line.replace(/^\^| .*/g, ''));

  test('are each found again from a form of every tense', () => {
    const lost = verbs.flatMap((lemma, turn) => {
      const verb = conjugate(language, lemma)!;
      const forms = Object.keys(verb.bare).flatMap((tense) => {
        const table = verb.table(tense).flat();
        return table[turn % table.length] ?? [];
      });
      return forms
        .filter((form) => !lemmasOf(form, language).includes(lemma))
        .map((form) => `${form} of ${lemma}`);
    });
    expect(verbs.length).toBeGreaterThan(50);
    expect(lost).toEqual([]);
  });
});
