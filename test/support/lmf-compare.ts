// Compares two WN-LMF documents. It shares nothing with the product, not even the XML parser, so that
// a fact which the reader overlooks cannot be overlooked here in the same way.

interface Node {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
  text: string;
}

const TOKEN =
  /<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>]*>|<!\[CDATA\[(.*?)\]\]>|<(\/?)([^\s/>]+)((?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|([^<]+)/gs;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Elements whose order among their like means nothing. */
const UNORDERED = /Relation$|^SyntacticBehaviour$|^External/;
const WITH_TEXT = /^(Definition|ILIDefinition|Example|Pronunciation|Tag|Count)$/;

const decode = (text: string) =>
  text.replace(/&(#?\w+);/g, (_, name: string) =>
    name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : ENTITIES[name]!,
  );

function canonical({ name, attributes, children, text }: Node): string {
  const kinds = [...new Set(children.map((child) => child.name))].sort();
  const groups = kinds.flatMap((kind) => {
    const group = children.filter((child) => child.name === kind).map(canonical);
    return UNORDERED.test(kind) ? group.sort() : group;
  });
  const facts = Object.entries(attributes).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  if (WITH_TEXT.test(name)) facts.push(`text=${JSON.stringify(text)}`);
  return `${name}(${[...facts.sort(), ...groups].join(' ')})`;
}

/** Every lexicon's start tag and every child of one, as text; and the `members` of each synset apart. */
function readFacts(xml: string) {
  const facts: string[] = [];
  const members = new Map<string, string>();
  const open: Node[] = [];
  const close = () => {
    const node = open.pop()!;
    if (open.length > 2) open.at(-1)!.children.push(node);
    if (open.length === 1) facts.push(canonical(node));
    if (open.length !== 2) return;
    const { members: list, ...others } = node.attributes;
    const lexicon = open[1]!.attributes.id;
    if (list !== undefined) members.set(`${lexicon} ${others.id}`, list);
    // WN-LMF 1.4 renamed the attribute.
    const { id, ...rest } = others;
    const attributes = /^(Requires|Extends)$/.test(node.name) && id ? { ref: id, ...rest } : others;
    facts.push(`${lexicon}: ${canonical({ ...node, attributes })}`);
  };
  for (const [, cdata, end, name, list = '', empty, text] of xml.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (parent && WITH_TEXT.test(parent.name)) parent.text += cdata ?? decode(text ?? '');
    if (name === undefined) continue;
    if (!end) {
      const pairs = [...list.matchAll(/([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)];
      const attributes = pairs.map(([, key, value]) => [
        key,
        decode(value!.slice(1, -1).replace(/[\t\n]/g, ' ')),
      ]);
      open.push({ name, attributes: Object.fromEntries(attributes), children: [], text: '' });
    }
    if (end || empty) close();
  }
  if (facts.length === 0) throw new Error('There is no lexicon to compare.');
  return { facts, members };
}

/** What `copy` has lost or gained. It may add `members`, and reorder entries, synsets, frames and relations. */
export function lmfDifferences(original: string, copy: string) {
  const [before, after] = [readFacts(original), readFacts(copy)];
  const balance = new Map<string, number>();
  for (const fact of before.facts) balance.set(fact, (balance.get(fact) ?? 0) + 1);
  for (const fact of after.facts) balance.set(fact, (balance.get(fact) ?? 0) - 1);
  const differences: string[] = [];
  for (const [fact, count] of balance)
    if (count !== 0) differences.push(`${count > 0 ? 'lost' : 'added'} ${fact}`);
  for (const [synset, list] of before.members) {
    if (after.members.get(synset) !== list) differences.push(`changed the members of ${synset}`);
  }
  return differences.slice(0, 20);
}
