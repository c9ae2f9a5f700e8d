import { alternativesIn, plainSpelling, splitParticle } from '../../decks/own/wording.js';
import { fold } from '../../rdf/folding.js';
import { readPicture } from '../../teaching/course/course-texts.js';
import { likeness } from '../dealing/likeness.js';
import type { QuestionContent } from '../dealing/question-content.js';
import { isOtherPicture } from '../fairness/look-alikes.js';
import { maySoundAlike } from '../fairness/sound-alikes.js';
import { KINDS, type Kind } from '../kinds/registry.js';
import type { OptionStyle } from './distractors.js';
import { findGap } from './gaps.js';
import type { Item } from './item.js';
import type { OwnMaterial } from './material.js';
import { typingOf } from './typing.js';

/** A question before it has its options. One that is typed has no `style`. */
export interface Draft extends Pick<QuestionContent, 'prompt' | 'gloss' | 'typing'> {
  style?: OptionStyle;
}

/** Undefined for a term that lacks what the kind needs. */
export type Drafter = (answer: Item, material: OwnMaterial) => Draft | undefined;

/** Two words that may sound alike and are this alike in spelling are taken for homophones. */
const HOMOPHONE = 0.6;

const amongWords = ({ deck }: OwnMaterial): OptionStyle => ({
  language: deck.target,
  show: ({ word }) => word,
});

/** "Taxi" for "taxi" asks nothing. */
function isTranslated({ word, meaning }: Item, { deck }: OwnMaterial): boolean {
  return (
    deck.source !== deck.target && meaning !== undefined && plainSpelling(meaning) !== plainSpelling(word)
  );
}

function translation(answer: Item, material: OwnMaterial): Draft | undefined {
  const { source, target } = material.deck;
  const { meaning = '', definition } = answer;
  const isDefined = meaning === definition?.text;
  if (!isTranslated(answer, material) || (isDefined && material.reveals(meaning, answer))) return undefined;
  // A maker's translation says what is meant, so only a gloss that a beginner can read is added to it.
  const isPlain = !answer.isOwn || definition !== undefined || material.courseOf(answer)?.gloss;
  const gloss = isPlain && !isDefined ? material.definitionOf(answer, [source, target]) : undefined;
  return { prompt: { text: meaning, language: source }, gloss: gloss ?? null, style: amongWords(material) };
}

function definition(answer: Item, material: OwnMaterial): Draft | undefined {
  const prompt = material.definitionOf(answer, [material.deck.source]);
  return prompt && { prompt, gloss: null, style: amongWords(material) };
}

function mixed(answer: Item, material: OwnMaterial): Draft | undefined {
  const { source, target } = material.deck;
  const draft = (source === target ? definition : translation)(answer, material);
  const typing = draft && typingOf(answer, material);
  if (!draft || !typing) return undefined;
  const words = ` ${plainSpelling(draft.gloss?.text ?? '')} `;
  const isTelling = typing.accepted.some((word) => words.includes(` ${plainSpelling(word)} `));
  return { ...draft, gloss: isTelling ? null : draft.gloss, typing };
}

function typing(answer: Item, material: OwnMaterial): Draft | undefined {
  const draft = mixed(answer, material);
  return draft?.typing && { prompt: draft.prompt, gloss: draft.gloss, typing: draft.typing };
}

function listening(answer: Item, material: OwnMaterial): Draft | undefined {
  if (!isTranslated(answer, material)) return undefined;
  const { source, target } = material.deck;
  const bareOf = ({ word }: Item): string => splitParticle(word, target).bare;
  const isDoubtful = (item: Item): boolean => item !== answer && maySoundAlike(bareOf(item), bareOf(answer));
  const show = (item: Item): string | undefined =>
    isDoubtful(item) && likeness(bareOf(item), bareOf(answer)) >= HOMOPHONE ? undefined : item.meaning;
  return {
    prompt: { text: answer.word, language: target },
    gloss: null,
    style: { language: source, show, isDoubtful },
  };
}

function picture(answer: Item, material: OwnMaterial): Draft | undefined {
  const pictureOf = ({ concept }: Item): string | null =>
    concept ? readPicture(material.pools.store, concept) : null;
  const text = pictureOf(answer);
  const show = (item: Item): string | undefined =>
    item === answer || isOtherPicture(pictureOf(item), text) ? item.word : undefined;
  // "zxx" is BCP 47's tag for what is in no language.
  return text
    ? { prompt: { text, language: 'zxx' }, gloss: null, style: { ...amongWords(material), show } }
    : undefined;
}

function cloze(answer: Item, material: OwnMaterial): Draft | undefined {
  const { source, target } = material.deck;
  const sentence = answer.example?.language === target ? answer.example : material.courseOf(answer)?.example;
  const gap = sentence && findGap(sentence, answer.word);
  if (!gap) return undefined;
  const { before, after, isBare } = gap;
  // Many words fit most sentences, so the gloss must say which one is meant.
  const gloss = isTranslated(answer, material)
    ? { text: answer.meaning as string, language: source }
    : material.definitionOf(answer, [source]);
  if (
    !gloss ||
    !/\p{L}{2}/u.test(before + after) ||
    material.reveals(`${before} ${after} ${gloss.text}`, answer)
  )
    return undefined;
  const show = ({ word }: Item): string => {
    const [first = word] = alternativesIn(word, target);
    return isBare ? splitParticle(first, target).bare : first;
  };
  const soundOf = (item: Item): boolean => /^[aeiou]/.test(fold(show(item)));
  const articleOf = ({ word }: Item): string => splitParticle(word, target).particle;
  // What stands before the gap agrees with the word: "una ____", "an ____".
  const disagrees = (item: Item): boolean =>
    articleOf(item) !== articleOf(answer) ||
    (/(['’]|\ban? )$/i.test(before) && soundOf(item) !== soundOf(answer));
  const pos = material.comparison.posOf(answer);
  const isRuledOut = (item: Item): boolean =>
    (isBare && disagrees(item)) || (pos !== undefined && (material.comparison.posOf(item) ?? pos) !== pos);
  const prompt = { text: before + KINDS.cloze.view.blank + after, language: target };
  return { prompt, gloss, style: { language: target, show, isRuledOut } };
}

/** The kinds that are dealt from a deck's own texts. */
export const DRAFTERS: Partial<Record<Kind, Drafter>> = {
  translation,
  mixed,
  picture,
  listening,
  typing,
  definition,
  cloze,
};
