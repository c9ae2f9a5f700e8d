import { DUBLIN_CORE, type Metadata } from '../formats/records.js';
import type { Losses } from './lmf-losses.js';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Markup {
  name: string;
  attributes: Attributes;
  content?: string | Markup[] | undefined;
}

// A parser turns a literal tab or line end in an attribute into a space, and a carriage return anywhere.
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const IN_TEXT = /[&<>]|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const IN_ATTRIBUTE = /[&<>"]|[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function element(name: string, attributes: Attributes, content?: Markup['content']): Markup {
  return { name, attributes, content };
}

export function metadataAttributes(meta: Metadata | undefined): Attributes | undefined {
  if (meta === undefined) return undefined;
  return Object.fromEntries(
    Object.entries(meta).map(([name, value]) => [DUBLIN_CORE.includes(name) ? `dc:${name}` : name, value]),
  );
}

export function printElement(markup: Markup, indent: string, losses: Losses): string {
  const { name, content } = markup;
  const start = indent + printTag(markup, losses);
  if (!content?.length) return `${start}/>\n`;
  if (typeof content === 'string') return `${start}>${escapeXml(content, IN_TEXT, losses)}</${name}>\n`;
  const children = content.map((child) => printElement(child, `${indent}  `, losses));
  return `${start}>\n${children.join('')}${indent}</${name}>\n`;
}

/** A start tag without its closing bracket. */
export function printTag({ name, attributes }: Markup, losses: Losses): string {
  let tag = `<${name}`;
  for (const attribute in attributes) {
    const value = attributes[attribute];
    if (value !== undefined) tag += ` ${attribute}="${escapeXml(String(value), IN_ATTRIBUTE, losses)}"`;
  }
  return tag;
}

function escapeXml(text: string, special: RegExp, losses: Losses): string {
  return text.replace(special, (character) => {
    const reference = ESCAPES[character];
    if (reference) return reference;
    losses.note('characters that XML cannot hold were replaced by U+FFFD', JSON.stringify(text.slice(0, 60)));
    return '\uFFFD';
  });
}
