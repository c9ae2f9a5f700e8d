import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath, readPackageText } from '../../../src/base/package.js';
import { KnownData, listTexts } from '../../support/pseudo-locale.js';

// These read the sources, and so see also the states that pseudo-locale.slow.test.ts does not reach.

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => pattern.test(file))
    .map((file) => [file, readPackageText(folder, file)] as const);

const names = new KnownData().add(['Lemongrove', 'CSV']);

function wordsInTemplate(template: string) {
  // Outside a table, a parser drops the tags of rows and cells, with their attributes.
  const markup = template.replace(/{{{?.*?}}}?/gs, ' ').replace(/<(\/?)(?:t[rdh]|thead|tbody)\b/g, '<$1div');
  return listTexts(markup).flatMap(({ text }) =>
    names.explains({ text, lang: undefined }) ? [] : text.trim(),
  );
}

function sentencesInScript(script: string) {
  // Nobody is shown a comment, a key's name or the error of a broken page.
  const code = script.replace(/\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*|new Error\([^\n]*/gs, '');
  const sentences = code.match(/(['`])[A-Z][a-z]+(?:[,.!]? [^\n]*?|[.!…])\1/g) ?? [];
  return [...sentences, ...(code.match(/(?:textContent|ariaLabel|title)(?: =|:) '[A-Z][a-z]+'/g) ?? [])];
}

test('no template of a page has words of its own', () => {
  const templates = filesIn('templates', /^(?!crawlers|queries|export).*\.mustache$/);
  expect(templates.length).toBeGreaterThan(50);
  expect(
    templates.flatMap(([file, text]) => wordsInTemplate(text).map((words) => `${file}: ${words}`)),
  ).toEqual([]);
});

test('no script has a sentence of its own, and no stylesheet a word', () => {
  const found = [
    ...filesIn('src/client', /\.ts$/).map(([file, text]) => [file, sentencesInScript(text)] as const),
    ...filesIn('assets', /\.css$/).map(
      ([file, text]) => [file, text.match(/content: "[^"]*[a-z]{2}.*/g) ?? []] as const,
    ),
  ];
  expect(found.flatMap(([file, texts]) => texts.map((text) => `${file}: ${text}`))).toEqual([]);
});

test('words that were left behind are found', () => {
  const template = '<tr title="Row"><td>{{t:a.b}} {{#rare}}Only {{n}}{{/rare}}<img alt="{{name}}"></td></tr>';
  expect(wordsInTemplate(template)).toEqual(['Row', 'Only']);
  expect(
    sentencesInScript("say('Try again.'); if (key === 'Enter') b.title = 'Stop'; // 'Not this one'"),
  ).toEqual(["'Try again.'", "title = 'Stop'"]);
});
