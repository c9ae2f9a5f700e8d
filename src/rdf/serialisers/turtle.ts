import { Writer } from 'n3';
import { isBlank, isLiteral, isOwn, type Key, languageOf, type Triple } from '../keys.js';
import { toTerm } from '../terms.js';
import { PREFIXES, rdf } from '../vocabulary.js';
import { type OutlineNode, type OutlineValue, outline } from './outline.js';
import { looksPrefixed, type Prefix, shownIri, splitIri } from './prefixes.js';

const TYPE = rdf('type');
const INDENT = '  ';
const LONGEST_LINE = 100;
const MOST_SPELLINGS = 1000;
/** A literal of printable ASCII with nothing to escape, whose key is its Turtle. */
const PLAIN_LITERAL = /^"[ !#-[\]-~]*"(?:@[a-z]+)?$/;

const DECLARATIONS = Object.entries(PREFIXES).map(([prefix, iri]) => ({
  prefix,
  line: `@prefix ${prefix}: <${iri}> .\n`,
}));

const withPrefixes = new Writer({ prefixes: PREFIXES });
const withoutPrefixes = new Writer();

/** Lays out Turtle, a few descriptions at a time; n3 spells the terms that may need escaping. */
export class TurtleWriter {
  /** The prefixes of what has been written so far. */
  readonly usedPrefixes: Set<Prefix> = new Set();

  constructor(private readonly base: string) {}

  /** `shared` holds the blank nodes that other calls mention too. */
  write(triples: Iterable<Triple>, shared?: ReadonlySet<Key>): string {
    let text = '';
    for (const node of outline(triples, { nestNamed: false, shared })) {
      text += `\n${node.anonymous ? '[]' : this.#term(node.key)}\n${this.#properties(node, INDENT)} .\n`;
    }
    return text;
  }

  #properties({ properties }: OutlineNode, indent: string): string {
    let text = '';
    for (const [predicate, values] of properties) {
      const verb = predicate === TYPE ? 'a' : this.#term(predicate);
      text += `${text === '' ? '' : ' ;\n'}${indent}${verb}${this.#objects(values, indent)}`;
    }
    return text;
  }

  #objects(values: readonly OutlineValue[], indent: string): string {
    if (values.length === 1) return ` ${this.#value(values[0] as OutlineValue, indent)}`;
    const objects = values.map((value) => this.#value(value, indent));
    const onLines = values.every((value) => typeof value === 'string') && !fitOneLine(objects);
    const gap = onLines ? `\n${indent}${INDENT}` : ' ';
    return gap + objects.join(`,${gap}`);
  }

  #value(value: OutlineValue, indent: string): string {
    if (typeof value === 'string') return this.#term(value);
    const inner = indent + INDENT;
    if (!Array.isArray(value)) return `[\n${this.#properties(value, inner)}\n${indent}]`;
    const members = value.map((member) => this.#term(member));
    return fitOneLine(members)
      ? `( ${members.join(' ')} )`
      : `(\n${inner}${members.join(`\n${inner}`)}\n${indent})`;
  }

  #term(key: Key): string {
    // Our own IRIs are minted with nothing in them to escape.
    if (isOwn(key)) return `<${this.base}${key}>`;
    if (PLAIN_LITERAL.test(key)) return key;
    const { text, prefix } = isLiteral(key) || isBlank(key) ? spell(key) : spellIri(key);
    if (prefix) this.usedPrefixes.add(prefix);
    return text;
  }
}

interface Spelling {
  text: string;
  prefix: Prefix | undefined;
}

/** The same few classes and properties come in every document. */
const spellings = new Map<Key, Spelling>();

function spellIri(iri: Key): Spelling {
  let spelling = spellings.get(iri);
  if (spelling === undefined) {
    if (spellings.size === MOST_SPELLINGS) spellings.clear();
    spelling = spell(iri);
    spellings.set(iri, spelling);
  }
  return spelling;
}

/** For any term but our own IRIs. */
function spell(key: Key): Spelling {
  const name = languageOf(key) || key.endsWith('"') ? undefined : splitIri(shownIri(key));
  if (name && !isLiteral(key)) return { text: name.join(':'), prefix: name[0] };
  const writer = name && !looksPrefixed(key) ? withPrefixes : withoutPrefixes;
  // n3 spells a term only as part of something, and a list of one is the thinnest wrapping.
  const { id } = writer.list([toTerm(key, '')]) as unknown as { id: string };
  const text = id.slice(1, -1);
  return { text, prefix: name && text.endsWith(`${name[0]}:${name[1]}`) ? name[0] : undefined };
}

function fitOneLine(terms: readonly string[]): boolean {
  return terms.length === 1 || terms.reduce((length, term) => length + term.length + 2, 0) <= LONGEST_LINE;
}

/** Declares these prefixes, or all that a `TurtleWriter` may use. */
export function declarePrefixes(used?: ReadonlySet<string>): string {
  let text = '';
  for (const { prefix, line } of DECLARATIONS) if (used?.has(prefix) ?? true) text += line;
  return text;
}

export function writeTurtle(triples: Iterable<Triple>, base: string): string {
  const writer = new TurtleWriter(base);
  const body = writer.write(triples);
  return (declarePrefixes(writer.usedPrefixes) + body).trimStart();
}
