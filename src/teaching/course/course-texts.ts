import { withoutBrackets } from '../../formats/starter.js';
import { primaryLanguage } from '../../languages/language-data.js';
import { graphKey } from '../../rdf/iris.js';
import { type Key, languageOf, textOf } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Store } from '../../store/store.js';
import { conceptOfSynset } from '../vocabulary/concepts.js';

/** No source's graph can have an `@`. */
export const COURSE_GRAPH: Key = graphKey('course@starter');

export interface Text {
  text: string;
  language: string;
}

export interface Example extends Text {
  /** The sentence in pieces, of which every second one is the word: `['Our ', 'dog', ' sleeps.']`. */
  pieces: string[];
  translation: Text | null;
}

/** What the starter has for a learner of one word. */
export interface CourseTexts {
  /** An emoji. */
  picture: string | null;
  /** In the learner's language, or else in the word's. */
  gloss: Text | null;
  /** Null for a synonym of the word that the sentence uses. */
  example: Example | null;
}

export interface LearntWord {
  /** An ILI id's IRI, or any synset of the concept. */
  concept: Key;
  word: string;
  source: string;
  target: string;
}

export function readCourseTexts(store: Store, { concept, word, source, target }: LearntWord): CourseTexts {
  const subject = conceptOfSynset(store, concept);
  const read = (name: string): ((language: string) => Text | null) => {
    const texts = store.objects(subject, lg(name), COURSE_GRAPH);
    return (tag) => {
      const language = primaryLanguage(tag);
      const found = texts.find((text) => languageOf(text) === language);
      return found === undefined ? null : { text: textOf(found), language };
    };
  };
  const [glossIn, exampleIn] = [read('plainGloss'), read('markedExample')];
  const own = read('exampleWord')(target)?.text === word ? exampleIn(target) : null;
  const other = primaryLanguage(source) === primaryLanguage(target) ? null : exampleIn(source);
  return {
    picture: readPicture(store, subject),
    gloss: glossIn(source) ?? glossIn(target),
    example: own && {
      ...unmark(own),
      pieces: own.text.split(/[[\]]/),
      translation: other && unmark(other),
    },
  };
}

/** `concept` is an ILI id's IRI, or any synset of the concept. */
export function readPicture(store: Store, concept: Key): string | null {
  const picture = store.object(conceptOfSynset(store, concept), lg('picture'), COURSE_GRAPH);
  return picture === undefined ? null : textOf(picture);
}

/** One property of every concept, in one language or with none. */
export function readCourseColumn(
  store: Store,
  property: 'picture' | 'plainGloss' | 'markedExample' | 'exampleWord',
  language = '',
): Map<Key, string> {
  const rows = store.match({ predicate: lg(property), graph: COURSE_GRAPH });
  const own = rows.filter(([, , text]) => languageOf(text) === primaryLanguage(language));
  return new Map(own.map(([concept, , text]) => [concept, textOf(text)]));
}

function unmark({ text, language }: Text): Text {
  return { text: withoutBrackets(text), language };
}
