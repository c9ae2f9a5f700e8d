import { isLiteral, type Key } from '../../../rdf/keys.js';
import { rdf, rdfs, skos, wn } from '../../../rdf/vocabulary.js';
import type { Draft } from './draft.js';

const FRAGMENTS = { definition: 'def', example: 'ex' } as const;

type TextKind = keyof typeof FRAGMENTS;

/** A resource's definitions or examples, whether they are literals or nodes, in `wn:` or in SKOS. */
export function statedTexts(draft: Draft, subject: Key, kind: TextKind): Key[] {
  return [...new Set(draft.triples.objects(subject, wn(kind), skos(kind)))];
}

/** Makes these the owner's definitions or examples, each a node whose `rdf:value` is tagged. */
export function setTexts(draft: Draft, owner: Key, kind: TextKind, texts: readonly Key[]): void {
  const nodes: Key[] = [];
  for (const text of new Set(texts)) {
    const [value] = isLiteral(text) ? [text] : draft.texts(text, rdf('value'), rdfs('label'));
    if (value === undefined) continue;
    // A node that holds its text in several languages gives one node for each.
    const [first = value, ...more] = isLiteral(text) ? [] : draft.texts(text, rdf('value'));
    for (const each of [first, ...more]) {
      const isReusable = each === first && !isLiteral(text);
      const node = isReusable ? text : draft.mintPart(owner, `${FRAGMENTS[kind]}-${nodes.length + 1}`);
      draft.set(node, rdf('value'), [draft.tag(each)]);
      nodes.push(node);
    }
  }
  draft.set(owner, wn(kind), nodes);
}
