import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import type { QuestionContent } from '../dealing/question-content.js';
import type { Material, QuestionPool } from '../dealing/question-pool.js';

/** All that the game, the rooms and the pages know about one kind of question. */
export interface QuestionKind {
  needs: {
    /** The parts of speech that it can ask. By default all. */
    classes?: readonly WordClass[];
    /** Whether it asks about a word's forms, and so is offered under "Grammar". */
    grammar?: true;
  };
  /** Finds what can be asked in one pair of languages and one part of speech, and deals questions about it. */
  deal(material: Material): QuestionPool | Promise<QuestionPool>;
  marking: Marking;
  /** Its name and its instruction are the messages `game.kind.…` and `game.instruction.…`. */
  view: {
    /** Whether the pages also offer it as a table to fill in. Its questions then have a `table`. */
    hasTable?: true;
    /** Whether its options may have their articles, which in this kind give nothing away. */
    showsArticles?: true;
    /** Whether the prompt is the answer's translation, which a flashcard made from a miss then keeps. */
    promptIsTranslation?: true;
    /** Whether the prompt is heard and not read, where the device has a voice for it. */
    isSpoken?: true;
    /** What stands in the prompt for a missing word. */
    blank?: string;
    /** Whether the prompt is always set in the smaller type. */
    hasLongPrompt?: true;
  };
}

export interface Marking {
  picksSeveral: boolean;
  /** For a right answer. */
  points(question: QuestionContent): number;
}

export const PICK_ONE: Marking = { picksSeveral: false, points: () => 1 };
