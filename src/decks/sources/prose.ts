import { profileOf } from '../../languages/language-profile.js';
import { canonicalLanguage } from '../../rdf/languages.js';
import type { ListedWord } from './source.js';

// Apostrophes part words, so "l'acqua" gives "acqua", and "dog's" gives "dog".
const WORD_OR_STOP = /\p{L}[\p{L}\p{M}]*(?:-\p{L}[\p{L}\p{M}]*)*|[.!?…:¿¡"“«♪]|\n[\n–—-]/gu;
const WRITTEN_WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Node's segmenter copies its whole text for each word that it gives. */
const STRETCH = /.{1,500}/gu;

/** Whether most of a text stands in sentences, and not in the short lines of a list. */
export function isProse(text: string): boolean {
  const lines = text.split('\n', 2000).filter((line) => line.trim() !== '');
  const sentences = lines.filter(isSentence);
  return 2 * sentences.length >= lines.length || sentences.join('').length > 0.8 * lines.join('').length;
}

function isSentence(line: string): boolean {
  const runs = line.split(/[,;]/).map((run) => run.trim().split(/\s+/).length);
  const hasStop = /\p{L}{2}[.!?]/u.test(line);
  return runs.some((words) => words >= (hasStop ? 2 : 5)) || /[。！？]/.test(line);
}

/** The words of running text. A capital stays only where it says something: on a name, or a German noun. */
export function splitProse(text: string, language: string): ListedWord[] {
  const { looksLikeName, articles } = profileOf(language);
  const segmenter = new Intl.Segmenter(canonicalLanguage(language), { granularity: 'word' });
  const tokens: { word: string; opensSentence: boolean }[] = [];
  let opensSentence = true;
  for (const [token] of text.replaceAll('\u00ad', '').matchAll(WORD_OR_STOP)) {
    const isWord = /\p{L}/u.test(token);
    if (WRITTEN_WITHOUT_SPACES.test(token)) {
      for (const [stretch] of token.matchAll(STRETCH))
        for (const { segment } of segmenter.segment(stretch)) tokens.push({ word: segment, opensSentence });
    } else if (isWord) tokens.push({ word: token, opensSentence });
    opensSentence = !isWord;
  }
  const midSentence = new Set(tokens.flatMap((token) => (token.opensSentence ? [] : token.word)));
  return tokens.map(({ word, opensSentence: isFirst }, place) => {
    const isShouted = word === word.toUpperCase();
    return {
      text: isShouted || (looksLikeName(word) && !midSentence.has(word)) ? word.toLowerCase() : word,
      followsArticle: !isFirst && articles.has(tokens[place - 1]?.word.toLowerCase() ?? ''),
    };
  });
}
