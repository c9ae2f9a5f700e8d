import type { Phrase } from '../../../base/messages/phrase.js';
import type { WordView } from '../links.js';

/** The width of a drawing, which is that of a small phone, so that its text never has to shrink much. */
export const CANVAS_WIDTH = 340;
export const CENTRE = CANVAS_WIDTH / 2;
const LEAF_WIDTH = 150;
export const LEAF_HEIGHT = 52;

/** A link in a drawing, for `partials/drawing`. */
interface Leaf extends WordView {
  x: number;
  y: number;
  /** As much of the text as fits, leaving room for an ellipsis if it `isCut`. */
  short: string;
  isCut: boolean;
  caption: Phrase;
  /** Its class in the stylesheet. */
  kind: string;
  outline: string;
}

export interface Drawing {
  width: number;
  height: number;
  /** SVG path data for the lines between the leaves. */
  stems: string;
  leaves: Leaf[];
}

const OUTLINES = {
  left: 'M-75-26H49a26 26 0 0 1 26 26V26H-49a26 26 0 0 1-26-26z',
  right: 'M75-26H-49a26 26 0 0 0-26 26V26H49a26 26 0 0 0 26-26z',
  lemon:
    'M-88 0c0-5 6-6 10-11C-62-31-32-36 0-36S62-31 78-11c4 5 10 6 10 11s-6 6-10 11C62 31 32 36 0 36S-62 31-78 11c-4-5-10-6-10-11z',
};

type Place = keyof typeof OUTLINES;

export const CENTRES = { left: LEAF_WIDTH / 2 + 2, right: CANVAS_WIDTH - LEAF_WIDTH / 2 - 2, lemon: CENTRE };

export function drawLeaf(word: WordView, place: Place, y: number, kind: string, caption: Phrase): Leaf {
  const { text, lang, href } = word;
  const short = shorten(text);
  return {
    text,
    lang,
    href,
    short,
    isCut: short !== text,
    x: CENTRES[place],
    y,
    outline: OUTLINES[place],
    kind,
    caption,
  };
}

const LETTERS_ON_A_LEAF = 17;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/** SVG text does not wrap. East Asian letters take the room of two, and combining marks none. */
function shorten(text: string): string {
  if (text.length <= LETTERS_ON_A_LEAF && /^[ -~]*$/.test(text)) return text;
  let [kept, width] = ['', 0];
  for (const letter of text) {
    if (!/\p{M}/u.test(letter)) width += WIDE.test(letter) ? 2 : 1;
    if (width > LETTERS_ON_A_LEAF) return kept.trimEnd();
    if (width < LETTERS_ON_A_LEAF) kept += letter;
  }
  return text;
}
