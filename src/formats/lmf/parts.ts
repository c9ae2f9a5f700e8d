import { POS_NAMES, type Pos, parsePos } from '../../rdf/parts-of-speech.js';
import { literalTag } from '../mapping/terms.js';
import type { Described, Relation, Text, Written } from '../records.js';
import { type Element, required } from './element.js';
import type { Faults } from './faults.js';
import { collapseSpace } from './grammar.js';

export interface Context {
  faults: Faults;
  /** The lexicon's. */
  language: string;
}

export function noteWritten(record: Described, name: keyof Written, value: string): void {
  record.written ??= {};
  record.written[name] = value;
}

/** The text of an element with what describes it. */
export function readContent(element: Element, context: Context): Text {
  const space = readChoice(element, 'xml:space', ['default', 'preserve'], context);
  const text = space === 'preserve' ? element.text : collapseSpace(element.text);
  const content: Text = { text, meta: element.meta, line: element.line };
  if (space !== undefined) noteWritten(content, 'space', space);
  if (text !== element.text) noteWritten(content, 'text', element.text);
  return content;
}

export function readText(element: Element, context: Context): Text {
  const text = readContent(element, context);
  const { language, sourceSense } = element.attributes;
  if (sourceSense !== undefined) text.sourceSense = sourceSense;
  if (language === undefined) return text;
  if (language !== '' && literalTag(language) !== literalTag(context.language)) text.language = language;
  if (text.language !== literalTag(language)) noteWritten(text, 'language', language);
  return text;
}

export function readRelation(element: Element): Relation {
  const { meta, line } = element;
  return { name: required(element, 'relType'), target: required(element, 'target'), meta, line };
}

export function readChoice<Value extends string>(
  element: Element,
  name: string,
  values: readonly Value[],
  { faults }: Context,
): Value | undefined {
  const value = element.attributes[name] as Value | undefined;
  if (value === undefined || values.includes(value)) return value;
  faults.tally(
    'W012',
    element.line,
    `${name}="${value}" is not one of ${values.join(', ')}, so it is left out.`,
  );
  return undefined;
}

const BOOLEANS = ['true', 'false'];

export function readFlag(element: Element, name: string, context: Context): boolean | undefined {
  const value = readChoice(element, name, BOOLEANS, context);
  return value === undefined ? undefined : value === 'true';
}

/** Notes a value that is not one of WN-LMF's letters on `record`. */
export function readPos(element: Element, record: Described, { faults }: Context): Pos | undefined {
  const value = element.attributes.partOfSpeech;
  if (value === undefined || Object.hasOwn(POS_NAMES, value)) return value as Pos | undefined;
  const pos = parsePos(value) ?? 'u';
  noteWritten(record, 'partOfSpeech', value);
  faults.tally('W012', element.line, `WN-LMF has no part of speech "${value}", so it is read as "${pos}".`);
  return pos;
}
