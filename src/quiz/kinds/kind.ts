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
  view: {
    /** On the set-up page. */
    label: string;
    /** In a room's summary, where the kind's name would not be understood. */
    summary?: string;
    /** Its second label, if the pages also offer it as a table to fill in. Its questions then have a `table`. */
    tableLabel?: string;
    /** The line above the prompt. */
    instruction(question: QuestionContent): string;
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
  isTyped?: true;
  /** For a right answer. */
  points(question: QuestionContent): number;
}

export const PICK_ONE: Marking = { picksSeveral: false, points: () => 1 };
