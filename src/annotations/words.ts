import { type Key, textOf } from '../rdf/keys.js';
import { basePos, type Pos, posOfKey } from '../rdf/parts-of-speech.js';
import type { Store } from '../store/store.js';
import { selectByTerms } from './select.js';

/** An entry, with as much as is needed to annotate it. */
export interface Word {
  entry: Key;
  lemma: string;
  /** Never a satellite. */
  pos: Pos;
  /** The other forms that its lexicon gives. */
  forms: string[];
  senses: number;
  /** How often its senses were met in a tagged corpus. */
  count: number;
}

const WORDS = `
  SELECT listed.o, entry.key, lemma.key,
    (SELECT key FROM quads CROSS JOIN terms ON id = o WHERE s = listed.o AND p = wn:partOfSpeech AND g = :lexicon),
    (SELECT count(*) FROM quads WHERE s = listed.o AND p = ontolex:sense AND g = :lexicon)
  FROM quads listed
  CROSS JOIN quads form ON form.s = listed.o AND form.p = ontolex:canonicalForm AND form.g = :lexicon
  CROSS JOIN quads written ON written.s = form.o AND written.p = ontolex:writtenRep AND written.g = :lexicon
  CROSS JOIN terms entry ON entry.id = listed.o
  CROSS JOIN terms lemma ON lemma.id = written.o
  WHERE listed.s = :lexicon AND listed.p = lime:entry AND listed.g = :lexicon`;

const FORMS = `
  SELECT form.s, key FROM quads form
  CROSS JOIN quads written ON written.s = form.o AND written.p = ontolex:writtenRep AND written.g = :lexicon
  CROSS JOIN terms ON id = written.o
  WHERE form.p = ontolex:otherForm AND form.g = :lexicon`;

const COUNTS = `
  SELECT sense.s, key FROM quads counted
  CROSS JOIN quads sense ON sense.p = ontolex:sense AND sense.o = counted.s AND sense.g = :lexicon
  CROSS JOIN quads amount ON amount.s = counted.o AND amount.p = rdf:value AND amount.g = :lexicon
  CROSS JOIN terms ON id = amount.o
  WHERE counted.p = wn:count AND counted.g = :lexicon`;

export function readWords(store: Store, lexicon: Key): Word[] {
  const select = <Row>(sql: string): Row[] => selectByTerms(store, sql, { lexicon });
  const words = new Map<number, Word>();
  for (const [id, entry, lemma, pos, senses] of select<[number, Key, Key, Key | null, number]>(WORDS)) {
    const letter = basePos(posOfKey(pos ?? '') ?? 'u');
    words.set(id, { entry, lemma: textOf(lemma), pos: letter, forms: [], senses, count: 0 });
  }
  for (const [id, form] of select<[number, Key]>(FORMS)) words.get(id)?.forms.push(textOf(form));
  for (const [id, count] of select<[number, Key]>(COUNTS)) {
    const word = words.get(id);
    if (word) word.count += Math.max(0, Number(textOf(count)) || 0);
  }
  return [...words.values()];
}
