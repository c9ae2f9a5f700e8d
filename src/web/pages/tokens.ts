import type { Lookup } from './view-stack.js';

/** As `Mustache.parse` gives them. A section's own tokens come after its place in the text. */
export type Token = [kind: string, value: Lookup, start?: number, end?: number, children?: Token[]];

export function toLookup(name: string): Lookup {
  return name.indexOf('.') > 0 ? name.split('.') : name;
}

export function joinTexts(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (token[0] === 'text' && last?.[0] === 'text')
      joined[joined.length - 1] = ['text', `${last[1]}${token[1]}`];
    else joined.push(token);
  }
  // Mustache adds a text up letter by letter, and V8 would gather those letters again for every page.
  return joined.map((token) => (token[0] === 'text' ? ['text', [...(token[1] as string)].join('')] : token));
}
