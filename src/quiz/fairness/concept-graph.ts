import { LRUCache } from 'lru-cache';
import { type Key, textOf } from '../../rdf/keys.js';
import { ontolex, rdf, skos, wn } from '../../rdf/vocabulary.js';
import { type Store, TERM_ID } from '../../store/store.js';
import { searchKey } from '../../wordnet/search-index.js';

// A pool holds common senses, but a rare one can make a distractor right too. Reading every sense of every
// word in advance would take many seconds, so each proposed word is looked up here, as a page would.

/** The term id of an ILI id, or of a synset that has none. */
export type Node = number;

const KINDS_OF_PART = ['part', 'member', 'substance', 'portion', 'location'];

/** The relations that lead each way from a concept, and those that state the same from the other end. */
const STEPS = {
  broader: [
    ['hypernym', 'instance_hypernym'],
    ['hyponym', 'instance_hyponym'],
  ],
  alike: [
    ['similar', 'also', 'eq_synonym', 'ir_synonym'],
    ['similar', 'also', 'eq_synonym', 'ir_synonym'],
  ],
  parts: [
    ['meronym', ...KINDS_OF_PART.map((kind) => `mero_${kind}`)],
    ['holonym', ...KINDS_OF_PART.map((kind) => `holo_${kind}`)],
  ],
  wholes: [
    ['holonym', 'holo_part'],
    ['meronym', 'mero_part'],
  ],
} as const;

type Step = keyof typeof STEPS | 'namesakes' | 'twins' | 'usages';
type Statements = Record<Step | 'meanings' | 'matches' | 'forms' | 'definitions' | 'fields', string>;

/** Walks every installed lexicon at once, joined by ILI ids and exact matches. It serves one revision. */
export class ConceptGraph {
  readonly #sql: Statements;
  readonly #hasMatches: boolean;
  readonly #cache = new LRUCache<string, Node[]>({
    maxSize: 3_000_000,
    sizeCalculation: (nodes) => nodes.length + 25,
  });

  constructor(private readonly store: Store) {
    this.#sql = writeStatements((key) => store.termId(key) ?? 0);
    this.#hasMatches = store.match({ predicate: skos('exactMatch') }, 1).length > 0;
  }

  /** The nodes that stand for a concept. */
  nodesOf(concept: Key): Node[] {
    return this.#find(`=${concept}`, 'SELECT id FROM terms WHERE key = ?', concept);
  }

  /** Every sense of a spelling, whatever its case, accents, part of speech, lexicon or language. */
  meanings(text: string): Node[] {
    return this.#find(`"${text}`, this.#sql.meanings, searchKey(text));
  }

  /** `namesakes` share a word with a concept in some language, and `twins` share its definition. */
  step(step: Step, from: readonly Node[]): Node[] {
    return from.flatMap((node) => this.#find(step + node, this.#sql[step], { node }));
  }

  /** All that any number of steps reach, with the start. A cycle ends the walk. */
  closure(steps: readonly Step[], from: readonly Node[]): Set<Node> {
    const reached = new Set(from);
    for (const node of reached) {
      for (const step of steps) for (const next of this.step(step, [node])) reached.add(next);
    }
    return reached;
  }

  /** A concept's definitions, or the lexicographer files that it is in. */
  texts(kind: 'definitions' | 'fields', node: Node): string[] {
    return (this.store.prepare(this.#sql[kind]).pluck().all({ node }) as Key[]).map(textOf);
  }

  /** The forms that any graph gives an entry beside its lemma. */
  otherForms(entry: Key): Key[] {
    return this.store.column<Key>(this.#sql.forms, entry);
  }

  /** Whether a language has this spelling, as a lemma or a form. */
  isWritten(text: string, language: string): boolean {
    const sql = 'SELECT 1 FROM search_forms CROSS JOIN terms ON id = written WHERE folded = ? AND key LIKE ?';
    return this.store.column(sql, searchKey(text), `%"@${language}`).length > 0;
  }

  #find(name: string, sql: string, parameter: unknown): Node[] {
    let nodes = this.#cache.get(name);
    if (nodes === undefined) {
      const found = new Set(this.store.prepare(sql).pluck().all(parameter) as Node[]);
      for (const node of this.#hasMatches ? found : []) {
        for (const match of this.store.prepare(this.#sql.matches).pluck().all({ node }))
          found.add(match as Node);
      }
      nodes = [...found];
      this.#cache.set(name, nodes);
    }
    return nodes;
  }
}

function writeStatements(id: (key: Key) => number): Statements {
  const [ili, sense, senseOf] = [wn('ili'), ontolex('sense'), ontolex('isLexicalizedSenseOf')].map(id);
  const [definition, value] = [wn('definition'), rdf('value')].map(id);
  const nodeOf = (synset: string): string =>
    `coalesce((SELECT o FROM quads WHERE s = ${synset} AND p = ${ili}), ${synset})`;
  const synsets = `WITH own(id) AS (SELECT :node UNION ALL SELECT s FROM quads WHERE p = ${ili} AND o = :node)`;
  // A relation that the store has never seen is left out, since each costs a look-up.
  const list = (keys: readonly Key[]): string => keys.map(id).filter(Boolean).join();
  const follow = (forward: readonly Key[], backward: readonly Key[]): string => `${synsets}
    SELECT ${nodeOf('link.o')} FROM own CROSS JOIN quads link ON link.s = own.id AND link.p IN (${list(forward)})
    UNION ALL
    SELECT ${nodeOf('link.s')} FROM own CROSS JOIN quads link INDEXED BY quads_pos
      ON link.o = own.id AND link.p IN (${list(backward) || 0})`;
  const relate = (step: keyof typeof STEPS): string => follow(STEPS[step][0].map(wn), STEPS[step][1].map(wn));
  const sensesOf = (
    entry: string,
  ): string => `CROSS JOIN quads sense ON sense.s = ${entry} AND sense.p = ${sense}
    CROSS JOIN quads meaning ON meaning.s = sense.o AND meaning.p = ${senseOf}`;
  return {
    broader: relate('broader'),
    alike: relate('alike'),
    parts: relate('parts'),
    wholes: relate('wholes'),
    matches: follow([skos('exactMatch')], [skos('exactMatch')]),
    meanings: `SELECT ${nodeOf('meaning.o')} FROM search_forms ${sensesOf('entry')} WHERE folded = ? AND is_lemma = 1`,
    namesakes: `${synsets} SELECT ${nodeOf('meaning.o')} FROM own
      CROSS JOIN quads member ON member.p = ${senseOf} AND member.o = own.id
      CROSS JOIN quads owner ON owner.p = ${sense} AND owner.o = member.s ${sensesOf('owner.s')}`,
    // A usage may be stated of a synset or of one of its senses, and may name either.
    usages: `${synsets}, marked(id) AS (
        SELECT id FROM own UNION ALL SELECT s FROM own CROSS JOIN quads ON p = ${senseOf} AND o = own.id),
      usage(id) AS (
        SELECT o FROM marked CROSS JOIN quads ON s = marked.id AND p = ${id(wn('exemplifies'))}
        UNION ALL SELECT s FROM own CROSS JOIN quads ON o = own.id AND p = ${id(wn('is_exemplified_by'))})
      SELECT ${nodeOf(`coalesce((SELECT o FROM quads WHERE s = usage.id AND p = ${senseOf}), usage.id)`)} FROM usage`,
    definitions: `${synsets} SELECT key FROM own
      CROSS JOIN quads defined ON defined.s = own.id AND defined.p = ${definition}
      CROSS JOIN quads text ON text.s = defined.o AND text.p = ${value} CROSS JOIN terms ON terms.id = text.o`,
    fields: `${synsets} SELECT key FROM own
      CROSS JOIN quads ON s = own.id AND p = ${id(wn('lexfile'))} CROSS JOIN terms ON terms.id = o`,
    twins: `${synsets} SELECT ${nodeOf('twin.s')} FROM own
      CROSS JOIN quads defined ON defined.s = own.id AND defined.p = ${definition}
      CROSS JOIN quads text ON text.s = defined.o AND text.p = ${value}
      CROSS JOIN quads same ON same.p = ${value} AND same.o = text.o
      CROSS JOIN quads twin ON twin.p = ${definition} AND twin.o = same.s`,
    forms: `SELECT key FROM quads form
      CROSS JOIN quads written ON written.s = form.o AND written.p = ${id(ontolex('writtenRep'))}
      CROSS JOIN terms ON id = written.o WHERE form.s = ${TERM_ID} AND form.p = ${id(ontolex('otherForm'))}`,
  };
}
