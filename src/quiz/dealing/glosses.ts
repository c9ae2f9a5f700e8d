import { primaryLanguage } from '../../languages/language-data.js';
import { findBroaderWord } from '../../teaching/course/broader-word.js';
import { isCoarse } from '../../teaching/vocabulary/coarse-words.js';
import type { Text } from '../word.js';
import type { Material, Pair } from './material.js';
import type { Gloss } from './question-content.js';

/** The definition in the learner's language, or else in the one being learnt, and never in a third. */
export function definitionOf({ prompt, answer }: Pair, source: string): Text | undefined {
  const definitions = [prompt?.definition, answer.definition];
  const within = (language: string): Text | undefined =>
    definitions.find((text) => text && primaryLanguage(text.language) === primaryLanguage(language));
  return within(source) ?? within(answer.language);
}

/** A harmless word may be defined with a coarse one. */
export function fitToShow(definition: Text | undefined): Text | undefined {
  return definition && !isCoarse(definition.text, definition.language) ? definition : undefined;
}

/** A pair's definition, unless it has a coarse word. The starter's have none, though the lists know "monta" only as one. */
export function showableDefinitionOf(pair: Pair, source: string): Text | undefined {
  const definition = definitionOf(pair, source);
  const isPlain = [pair.prompt, pair.answer].some(
    (word) => word?.hasPlainGloss && word.definition === definition,
  );
  return isPlain ? definition : fitToShow(definition);
}

/** What says which meaning is asked: a definition that the learner may be shown, or else a broader word. */
export function glossOf(pair: Pair, { pools, known, source }: Material): Gloss | undefined {
  const definition = showableDefinitionOf(pair, source);
  if (definition) return definition;
  const broader = findBroaderWord(pools.store, pair.answer.sense, (concept) => {
    const word = known.wordFor(concept);
    const isAsSure = !word?.isUnconfirmed || pair.prompt?.isUnconfirmed;
    return word && isAsSure && !word.needsGloss && word.text !== pair.prompt?.text ? word : undefined;
  });
  return broader && { text: broader.text, language: source, isBroader: true };
}
