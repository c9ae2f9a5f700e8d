import { escapeHtml } from '../../base/html.js';
import { listArguments } from '../../base/messages/arguments.js';
import type { Translator } from '../../base/messages/translator.js';
import { type Token, toLookup } from './tokens.js';
import type { ViewStack } from './view-stack.js';

/** The tags that a message may use without the template's saying what they are. */
const INLINE_TAGS = new Set(['b', 'bdi', 'code', 'em', 'i', 'kbd', 'strong']);

/** Stands for the words inside a tag, in the markup that a template gives for it. */
const CONTENT = '*';

/** In a class of their own, so that the formatter passes them on and cannot take them for text. */
class Markup {
  constructor(readonly tokens: readonly Token[]) {}
}

type Part = string | Markup;

/**
 * The tokens for `{{t:key argument=name}}`. `slots` holds the template's markup for tags and arguments. A message
 * with no plural, choice or number is written here, once. Its own words and all values are escaped.
 */
export function messageTokens(
  translator: Translator,
  call: string,
  slots: ReadonlyMap<string, Token[]>,
  render: (tokens: readonly Token[], stack: ViewStack) => string,
): Token[] {
  const [key = '', ...bindings] = call.split(/\s+/);
  const names = new Map(bindings.map((binding) => binding.split('=') as [string, string]));
  const message = translator.compile(key);
  const fixed: Record<string, Markup | ((parts: Part[]) => Markup)> = {};
  const varying: [argument: string, name: Token[1]][] = [];

  for (const [argument, use] of listArguments(message.getAst())) {
    const name = toLookup(names.get(argument) ?? argument);
    const slot = slots.get(argument);
    if (use === 'value') varying.push([argument, name]);
    else if (use === 'text') fixed[argument] = new Markup(slot ?? [['name', name]]);
    else {
      const markup = slot ?? inlineTag(argument, key);
      fixed[argument] = (parts) => new Markup(fill(markup, toTokens(parts)));
    }
  }
  if (varying.length === 0) return toTokens(message.format<Markup>(fixed));

  const write = (stack: ViewStack): string => {
    const values: Record<string, (typeof fixed)[string] | string | number> = { ...fixed };
    for (const [argument, name] of varying) values[argument] = translator.argument(stack.lookup(name));
    return render(toTokens(message.format<Markup>(values)), stack);
  };
  return [['&', write]];
}

function inlineTag(tag: string, key: string): Token[] {
  if (!INLINE_TAGS.has(tag)) throw new Error(`The template gives no markup for <${tag}> in ${key}.`);
  return [
    ['text', `<${tag}>`],
    ['name', CONTENT],
    ['text', `</${tag}>`],
  ];
}

function fill(markup: readonly Token[], content: Token[]): Token[] {
  return markup.flatMap((token): Token[] => {
    const [kind, name, , , children] = token;
    if (kind === 'name' && name === CONTENT) return content;
    return [children?.length ? [kind, name, 0, 0, fill(children, content)] : token];
  });
}

function toTokens(parts: Part | Part[]): Token[] {
  if (Array.isArray(parts)) return parts.flatMap(toTokens);
  return parts instanceof Markup ? [...parts.tokens] : [['text', escapeHtml(parts)]];
}
