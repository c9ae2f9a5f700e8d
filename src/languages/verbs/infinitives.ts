import { fold } from '../../rdf/folding.js';
import { splitWords } from '../language-data.js';
import { type Conjugator, conjugatorOf } from './conjugator.js';

/** A verb that a text may be a form of. Most do not exist, so ask a lexicon first: `isRight` costs more. */
export interface VerbGuess {
  lemma: string;
  isRight(): boolean;
}

/** For "ging", "me levanté", "steht auf", "aufgestanden" or "cómelo". */
export function guessInfinitives(language: string, text: string): VerbGuess[] {
  const conjugator = conjugatorOf(language);
  if (!conjugator) return [];
  const hasForm = (lemma: string): boolean => {
    const spellings = conjugator.conjugate(lemma)?.spellings() ?? [];
    return [...spellings].some((form) => form.toLowerCase() === text.toLowerCase());
  };
  const guesses = guessLemmas(conjugator, text).map((lemma) => ({ lemma, isRight: () => hasForm(lemma) }));
  return [...guesses, ...guessBeforeEnclitics(conjugator, text.toLowerCase())];
}

function guessLemmas(conjugator: Conjugator, text: string): string[] {
  const { pronouns, reflexives, particles } = conjugator.rules;
  const words = splitWords(text.replace(/^(\p{L}')/u, '$1 '));
  const isPronoun = (word: string): boolean =>
    Object.values(pronouns).some((listed) => splitWords(listed).includes(word.toLowerCase()));
  const [first = '', ...others] = words.length > 1 ? words.filter((word) => !isPronoun(word)) : words;
  const rest = others.join(' ');
  const lemmas = guessVerbs(conjugator, first).flatMap((verb) => {
    if (rest === '') return verb;
    return particles ? [`${rest} ${verb}`, rest + verb] : `${verb} ${rest}`;
  });
  // Where there are particles, a participle ends its phrase: "Ski gefahren".
  if (particles && rest !== '') {
    const start = [first, ...others.slice(0, -1)].join(' ');
    lemmas.push(...guessVerbs(conjugator, others.at(-1) ?? '').map((verb) => `${start} ${verb}`));
  }
  const reflexive = reflexives.flatMap(([pattern, replacement]) =>
    lemmas.map((lemma) => lemma.replace(conjugator.pattern(pattern), replacement)),
  );
  return [...new Set([...lemmas, ...reflexive])];
}

function guessVerbs(conjugator: Conjugator, written: string): string[] {
  const { models, rules } = conjugator;
  const word = written.toLowerCase();
  return [...new Set(['', conjugator.particleOf(word)])].flatMap((particle) => {
    const form = word.slice(particle.length);
    const infixes = ['', rules.participlePrefix?.text, particle && rules.infinitiveInfix];
    return [...new Set(infixes)]
      .filter((infix): infix is string => infix !== undefined && form.startsWith(infix))
      .flatMap((infix) => [
        ...(infix ? [form.slice(infix.length)] : []),
        ...models.guess(form.slice(infix.length)),
      ])
      .map((verb) => particle + verb);
  });
}

/** "cómelo" may be "cóme" with one pronoun or "có" with two. */
function guessBeforeEnclitics(conjugator: Conjugator, text: string): VerbGuess[] {
  const { enclitics } = conjugator.rules;
  if (!enclitics || text.includes(' ') || !conjugator.pattern(`(?:${enclitics.pronouns})$`).test(text))
    return [];
  const pronouns = conjugator.pattern(`^(?:${enclitics.pronouns})$`);
  return [...text].flatMap((_, at) =>
    at > 1 && pronouns.test(text.slice(at)) ? guessHosts(conjugator, text.slice(0, at), enclitics.hosts) : [],
  );
}

/** Such pronouns may add an accent. An imperative without one is too often a noun: "vela". */
function guessHosts(conjugator: Conjugator, written: string, hosts: string): VerbGuess[] {
  const host = written.normalize('NFD').replace('\u0301', '').normalize('NFC');
  const tenses = splitWords(hosts).filter((tense) => tense !== 'imperative' || host !== written);
  return [...new Set([written, host])]
    .flatMap((form) => guessLemmas(conjugator, form))
    .map((lemma) => ({
      lemma,
      isRight: () => {
        const bare = conjugator.conjugate(lemma)?.bare;
        return tenses.some((tense) => bare?.[tense]?.flat().some((form) => fold(form) === fold(host)));
      },
    }));
}
