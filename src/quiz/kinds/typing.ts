import { inLanguage, isTrue } from '../../teaching/vocabulary/vocabulary.js';
import { glossOf } from '../dealing/glosses.js';
import type { QuestionContent, Typing } from '../dealing/question-content.js';
import {
  explain,
  type Material,
  type Pair,
  type QuestionPool,
  textOfWord,
} from '../dealing/question-pool.js';
import { findAccentKeys } from '../typed-answers.js';
import type { PoolWord } from '../word.js';
import { definitionPairs } from './definition.js';
import type { QuestionKind } from './kind.js';
import { PICK_ONE } from './kind.js';
import { translatedPairs } from './translation.js';

/** "dog": type the Italian. */
export const typing: QuestionKind = {
  needs: {},
  deal,
  marking: PICK_ONE,
  view: { promptIsTranslation: true },
};

async function deal(material: Material): Promise<QuestionPool> {
  const { source, target } = material;
  const typingOf = await prepareTyping(material);
  return {
    pairs: source === target ? definitionPairs(material) : translatedPairs(material),
    ask(pair, dealer): QuestionContent | undefined {
      const { answer } = pair;
      const typing = typingOf(pair);
      const found = glossOf(pair, material);
      const isTelling = (text: string): boolean =>
        dealer.fairness.reveals(text, answer) || typing.accepted.some((word) => hasWord(text, word));
      // With no options to choose among, only the gloss says which meaning of the prompt is wanted.
      if (found === undefined || isTelling(found.text)) return undefined;
      dealer.use([answer]);
      return {
        ...(source === target
          ? { prompt: found, gloss: null }
          : { prompt: textOfWord(pair.prompt as PoolWord), gloss: found }),
        language: target,
        options: [],
        correct: [],
        typing,
        concept: answer.synset,
        query: { name: 'synonyms', bindings: [{ answer: answer.sense }] },
        lesson: explain(answer, material, pair.prompt),
      };
    },
  };
}

/** Gives what may be typed for a pair: its word, and every synonym that is taught or can be believed. */
export async function prepareTyping({ pools, target }: Material): Promise<(pair: Pair) => Typing> {
  const keys = await pools.count(['accent keys', target], pools.versions.words(target), async () => {
    let words: readonly PoolWord[] = [];
    for (const name of ['noun', 'verb', 'adjective', 'unknown'] as const)
      words = words.concat((await pools.words(target, name)).words);
    return findAccentKeys(words.map(({ text }) => text));
  });
  return ({ answer }) => {
    const synonyms = inLanguage(pools.vocabulary.wordsFor(answer.concept), target).filter(
      (word) => isTrue(word) && !word.isOffensive,
    );
    const accepted = [...new Set([answer.text, ...synonyms.map(({ lemma }) => lemma)])];
    // A rare letter may have no key among the commonest.
    const rare = [...findAccentKeys([answer.text])].filter((letter) => !keys.includes(letter));
    return { accepted, keys: rare.length > 0 ? findAccentKeys([keys.slice(rare.length), ...rare]) : keys };
  };
}

function hasWord(text: string, word: string): boolean {
  return ` ${text.toLowerCase().replace(/[^\p{L}\p{M}]+/gu, ' ')} `.includes(` ${word.toLowerCase()} `);
}
