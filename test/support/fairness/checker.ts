import { type Asked, wrongOptions } from './asked.js';
import { type Dictionary, plain } from './dictionary.js';
import { grammarFaults, partsFaults, pictureFaults } from './exact-kinds.js';
import { listeningFaults, meaningFaults } from './meaning-kinds.js';

/** Every way in which the questions of one game break the rules of fairness. */
export function findFaults(dictionary: Dictionary, game: Asked[]) {
  const faults = game.flatMap((question) => {
    const check = {
      translation: meaningFaults,
      definition: meaningFaults,
      cloze: meaningFaults,
      parts: partsFaults,
      picture: pictureFaults,
      listening: listeningFaults,
    };
    const found = [...(check[question.kind as 'parts'] ?? grammarFaults)(dictionary, question)];
    // Whether a German form has an umlaut is what its question asks.
    const isUmlautAsked = question.target === 'de' && /plural|conjugation/.test(question.kind);
    if (new Set(question.options.map(isUmlautAsked ? String : plain)).size < question.options.length)
      found.push('2: two options are alike');
    return found.map((fault) => `${fault} in ${JSON.stringify(question)}`);
  });
  const shown = game.filter(({ kind }) => /translation|definition|cloze/.test(kind));
  for (const words of [game.map(({ prompt }) => prompt), shown.flatMap(wrongOptions)]) {
    const lower = words.map((word) => word.toLowerCase());
    faults.push(
      ...lower.filter((word, at) => lower.indexOf(word) !== at).map((word) => `2: "${word}" comes twice`),
    );
  }
  return faults;
}

/** Rule 5 over many questions: guessing by position or by length must do little better than chance. */
export function findBiases(questions: Asked[]) {
  const single = questions.filter(({ correct }) => correct.length === 1);
  const guessers: Record<string, (option: string, place: number, all: string[], question: Asked) => boolean> =
    {
      first: (_, place) => place === 0,
      second: (_, place) => place === 1,
      last: (_, place, all) => place === all.length - 1,
      longest: (option, _, all) => all.every((other) => other.length <= option.length),
      shortest: (option, _, all) => all.every((other) => other.length >= option.length),
      middling: (option, _, all) =>
        all.some((other) => other.length < option.length) &&
        all.some((other) => other.length > option.length),
      'most typical': (option, _, all) =>
        all.every((other) => typicality(other, all) <= typicality(option, all)),
      // That a regular verb keeps the vowel of its infinitive is the very rule being asked.
      'most prompt-like': (option, _, all, { kind, prompt }) =>
        kind !== 'conjugation' &&
        all.every((other) => sharedPairs(other, prompt) <= sharedPairs(option, prompt)),
    };
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const chance = mean(single.map(({ options }) => 1 / options.length));
  const margin = 0.04 + 3 * Math.sqrt((chance * (1 - chance)) / single.length);
  return Object.entries(guessers).flatMap(([name, picks]) => {
    const success = mean(
      single.map((question) => {
        const { options, correct } = question;
        const picked = [...options.keys()].filter((place) =>
          picks(options[place]!, place, options, question),
        );
        return picked.length === 0
          ? 1 / options.length
          : Number(picked.includes(correct[0]!)) / picked.length;
      }),
    );
    return success > chance + margin ? [`5: guessing the ${name} option wins ${success.toFixed(2)}`] : [];
  });
}

/** How many letters an option shares with the starts and the ends of the others. */
function typicality(option: string, all: string[]) {
  const shared = (other: string, step: (index: number) => number) =>
    [...option].filter((_, index) => option.at(step(index)) === other.at(step(index))).length;
  return all
    .filter((other) => other !== option)
    .reduce(
      (sum, other) =>
        sum +
        Math.max(
          shared(other, (at) => at),
          shared(other, (at) => -1 - at),
        ),
      0,
    );
}

/** Dice's coefficient over pairs of letters, the two ends of a word counting as letters. */
function sharedPairs(one: string, other: string) {
  const pairsOf = (text: string) =>
    new Set([...`${plain(text)} `].map((letter, at, letters) => letters.at(at - 1) + letter));
  const [first, second] = [pairsOf(one), pairsOf(other)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size);
}
