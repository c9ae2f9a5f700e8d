import { expect, test } from 'vitest';
import { escapeHtml } from '../../../src/base/html.js';
import { english, refusal } from '../../../src/base/messages/english.js';
import { message } from '../../../src/base/messages/phrase.js';
import { Translator } from '../../../src/base/messages/translator.js';
import { Template } from '../../../src/web/pages/template.js';

const MARKUP = '<script>"{n}" & <b>';

test('a message’s own words are text, its plural and numbers are its language’s, and its tags are markup', () => {
  const catalogue = {
    'home.heading': 'Zweig & <em>"Blatt"</em>',
    'count.entries': '{count, plural, one {# Eintrag} other {<b>#</b> Einträge in {label}}}',
  };
  const page = new Template('dictionary/home', {}, '', new Translator('de', catalogue, english())).render({
    lexicons: [1, 12345].map((entries) => ({
      entries,
      synsets: 2,
      label: MARKUP,
      language: { language: 'it' },
    })),
  });
  expect(page).toContain('<h1>Zweig &amp; <em>&quot;Blatt&quot;</em></h1>');
  expect(page).toContain('1 Eintrag · 2 synsets');
  expect(page).toContain(`<b>12.345</b> Einträge in ${escapeHtml(MARKUP)}`);
  expect(page).toContain('>Italienisch<');
});

test('a translator writes languages, lists, numbers and dates', () => {
  const t = new Translator('fr', { some: 'en {languages}' }, english());
  const languages = { list: [{ language: 'de' }, { language: 'en-x-pirate' }, { language: 'not a tag' }] };
  expect(t.phrase(message('some', { languages }))).toBe('en allemand, anglais et not a tag');
  expect([t.languageLabel('it'), t.number(0.5), t.date(0)]).toEqual(['Italien', '0,5', '1 janvier 1970']);
  expect(() => t.message('absent')).toThrow('No catalogue has the message absent.');
});

test('a refusal is English, and a translator can say it again', () => {
  const error = refusal('data', 'count.entries', { count: 2 });
  const t = new Translator('it', { 'count.entries': '{count, number} voci' });
  expect([error.message, t.error(error)]).toEqual(['2 entries', '2 voci']);
});
