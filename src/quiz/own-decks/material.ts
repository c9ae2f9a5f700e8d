import { type TermLexicon, termLexiconOf } from '../../decks/own/term-lexicon.js';
import { alternativesIn, splitParticle } from '../../decks/own/wording.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { type CourseTexts, readCourseTexts } from '../../teaching/course/course-texts.js';
import type { ConceptWord } from '../../teaching/vocabulary/vocabulary.js';
import { Wordnet } from '../../wordnet/wordnet.js';
import { fitToShow } from '../dealing/glosses.js';
import type { Lesson, QuestionContent } from '../dealing/question-content.js';
import { reveals } from '../fairness/leaks.js';
import type { PoolCache } from '../pools/pool-cache.js';
import { addWholeWord } from '../whole-words.js';
import type { Text } from '../word.js';
import { TermComparison } from './closeness.js';
import { findGap } from './gaps.js';
import type { Item, PlayedDeck } from './item.js';

/** An item is made anew for each revision of the store. */
const links = new WeakMap<Item, ConceptWord | undefined>();

/** All that questions on an own deck are made from: its maker's texts first, and the lexicons' for what they leave open. */
export class OwnMaterial {
  readonly lexicon: TermLexicon;
  readonly comparison: TermComparison;

  constructor(
    readonly pools: PoolCache,
    readonly deck: PlayedDeck,
  ) {
    this.lexicon = termLexiconOf(pools.store);
    this.comparison = new TermComparison(this.lexicon, deck, () => pools.fairness.doubleMeanings);
  }

  /** The lexicon's word for a linked term. */
  linkOf(item: Item): ConceptWord | undefined {
    const { word, concept } = item;
    if (concept !== undefined && !links.has(item))
      links.set(item, this.lexicon.wordOf({ text: word, language: this.deck.target }, concept));
    return links.get(item);
  }

  courseOf(item: Item): CourseTexts | undefined {
    const [link, { source, target }] = [this.linkOf(item), this.deck];
    return (
      link && readCourseTexts(this.pools.store, { concept: link.synset, word: link.lemma, source, target })
    );
  }

  /** Whether a text shows any of a term's alternatives. */
  reveals(text: string, { word, meaning }: Item): boolean {
    const { target } = this.deck;
    return alternativesIn(word, target, meaning).some((one) =>
      reveals(text, splitParticle(one, target).bare),
    );
  }

  /** A definition that does not show the word: the maker's, or else a lexicon's in one of `languages`. */
  definitionOf(item: Item, languages: readonly string[]): Text | undefined {
    const { source, target } = this.deck;
    const own =
      item.definition ?? (source === target && item.meaning && { text: item.meaning, language: source });
    const found = own || this.#define(item, languages);
    return found && !this.reveals(found.text, item) ? found : undefined;
  }

  lessonOn(item: Item): Lesson {
    const { source, target } = this.deck;
    const about = item.meaning ? { text: item.meaning, language: source } : this.#define(item, [source]);
    return {
      word: { text: item.word, language: target },
      entry: this.linkOf(item)?.entry ?? item.key,
      ...(item.reading && { reading: item.reading }),
      link: about ? 'means' : '',
      about: about ?? null,
    };
  }

  /** Gives a question what it teaches about its term. */
  complete(item: Item, asked: Omit<QuestionContent, 'concept' | 'lesson'>): QuestionContent {
    const { source, target } = this.deck;
    const { word: text, meaning, definition, example } = item;
    const link = this.linkOf(item);
    const word = { text: link?.lemma ?? text, language: target };
    const plain = { ...asked, concept: link?.synset ?? item.key, lesson: this.lessonOn(item), word };
    const whole = addWholeWord(this.pools.store, plain, source);
    const gap = example && findGap(example, example.language === target ? text : (meaning ?? ''));
    const pieces = gap ? [gap.before, gap.spelling, gap.after] : [example?.text ?? ''];
    return {
      ...whole,
      word: {
        ...whole.word,
        text,
        ...(definition && { gloss: definition }),
        ...(example && { example: { ...example, pieces, translation: null } }),
      },
      ...(item.isOwn && meaning && { ownTerm: { word: text, meaning } }),
      ...(item.isUnconfirmed && { isUnconfirmed: true }),
    };
  }

  #define(item: Item, languages: readonly string[]): Text | undefined {
    if (item.concept === undefined) return undefined;
    const wordnet = new Wordnet(this.pools.store);
    const glosses = this.lexicon
      .wordsFor(item.concept)
      .flatMap(({ synset }) => wordnet.synsetAt(synset)?.gloss() ?? [])
      .map(({ text, lang }) => ({ text, language: lang }));
    const texts = [this.courseOf(item)?.gloss ?? undefined, ...glosses].flatMap(
      (text) => fitToShow(text) ?? [],
    );
    return languages.flatMap((tag) => texts.filter(({ language }) => primaryLanguage(language) === tag))[0];
  }
}
