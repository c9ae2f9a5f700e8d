import Mustache from 'mustache';
import { escapeHtml } from '../../base/html.js';
import { english } from '../../base/messages/english.js';
import type { Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { readPackageText } from '../../base/package.js';
import { messageTokens } from './template-messages.js';
import { joinTexts, type Token, toLookup } from './tokens.js';
import { ViewStack } from './view-stack.js';

const MESSAGE = 't:';

type Constants = Readonly<Record<string, unknown>>;

/**
 * A template in one language, with its partials, constants and messages put in, so that a rendering has only the
 * rest to look up. A value of the view may be a `Phrase`, which is written in that language.
 */
export class Template {
  static readonly #writer = new Mustache.Writer();
  readonly #tokens: Token[];
  readonly #options = {
    escape: (value: unknown): string =>
      escapeHtml(
        typeof value === 'object' && !Array.isArray(value) ? this.translator.phrase(value as Phrase) : value,
      ),
  };

  /** `content` names the file that stands for the partial of that name. No view can hide a constant. */
  constructor(
    name: string,
    constants: Constants,
    private readonly content = '',
    private readonly translator: Translator = english(),
  ) {
    this.#tokens = joinTexts(this.#load(name, constants));
  }

  /** A name is looked for in `view`, and then in `frame`. */
  render(view: object, frame: object = {}): string {
    return this.#write(this.#tokens, new ViewStack(view, new ViewStack(frame)));
  }

  #write(tokens: readonly Token[], stack: ViewStack): string {
    const context = stack as unknown as Mustache.Context;
    return Template.#writer.renderTokens(
      tokens as unknown as string[][],
      context,
      undefined,
      '',
      this.#options,
    );
  }

  #load(name: string, constants: Constants): Token[] {
    const text = readPackageText('templates', `${name}.mustache`);
    return this.#prepare(Mustache.parse(text) as Token[], constants);
  }

  #prepare(tokens: readonly Token[], constants: Constants): Token[] {
    return tokens.flatMap(([kind, value, , , children = []]): Token[] => {
      const name = value as string;
      if (kind === 'text') return [[kind, name]];
      if (kind === '!') return [];
      if (kind === '>') return this.#load(name === 'content' ? this.content : name, constants);
      if (name.startsWith(MESSAGE))
        return this.#prepareMessage(name.slice(MESSAGE.length), children, constants);
      if (!Object.hasOwn(constants, name))
        return [[kind, toLookup(name), 0, 0, joinTexts(this.#prepare(children, constants))]];
      const constant = constants[name];
      if (kind === 'name' || kind === '&')
        return [['text', kind === '&' ? String(constant) : this.#options.escape(constant)]];
      const items = [constant].flat().filter(Boolean);
      if (kind === '^') return items.length === 0 ? this.#prepare(children, constants) : [];
      return items.flatMap((item) =>
        this.#prepare(children, { ...constants, ...(typeof item === 'object' ? item : { '.': item }) }),
      );
    });
  }

  /** Each section inside a message is the markup for the tag or argument of its name. */
  #prepareMessage(call: string, children: readonly Token[], constants: Constants): Token[] {
    const slots = new Map<string, Token[]>();
    for (const [kind, name, , , markup = []] of children)
      if (kind === '#') slots.set(name as string, joinTexts(this.#prepare(markup, constants)));
    return messageTokens(this.translator, call, slots, (tokens, stack) => this.#write(tokens, stack));
  }
}
