import { idOf } from '../rdf/iris.js';
import { isLiteral, type Key, textOf } from '../rdf/keys.js';
import { abbreviate } from '../rdf/vocabulary.js';

/** No XML id can hold this character. */
const REPEAT_MARK = '\0';
const LONGEST_QUOTE = 60;

/** An id of its own for an element that repeats one, so that the two are not merged before they are checked. */
export function renameRepeat(id: string, count: number): string {
  return `${id}${REPEAT_MARK}${count}`;
}

export function isRepeat(key: Key): boolean {
  return idOf(key).includes(REPEAT_MARK);
}

/** What the source calls a resource. A form, definition or example goes by the id of what it belongs to. */
export function nameOf(key: Key): string {
  return isLiteral(key) ? quote(textOf(key)) : (idOf(key).split(REPEAT_MARK)[0] as string);
}

/** The same, with a prefix for the terms of known vocabularies. */
export function showTerm(key: Key): string {
  return abbreviate(nameOf(key));
}

export function quote(text: string): string {
  const letters = [...text.slice(0, 2 * LONGEST_QUOTE + 1).replace(/\s+/g, ' ')];
  return `"${letters.slice(0, LONGEST_QUOTE).join('')}${letters.length > LONGEST_QUOTE ? '…' : ''}"`;
}

/** "3 entries". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
