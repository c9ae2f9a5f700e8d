type View = Record<string, unknown>;

/** A name, the parts of a dotted name, or a function that works a value out. */
export type Lookup = string | readonly string[] | ((stack: ViewStack) => string);

/**
 * The context in which Mustache finds a name: the innermost view that has it. Mustache's own class gives every
 * item of every list a cache, which costs a page more than all its look-ups.
 */
export class ViewStack {
  constructor(
    readonly view: unknown,
    private readonly outer?: ViewStack,
  ) {}

  push(view: unknown): ViewStack {
    return new ViewStack(view, this);
  }

  lookup(name: Lookup): unknown {
    if (name === '.') return this.view;
    if (typeof name !== 'string') return typeof name === 'function' ? name(this) : this.#follow(name);
    for (let stack: ViewStack | undefined = this; stack; stack = stack.outer) {
      const { view } = stack;
      if (typeof view !== 'object' || view === null) continue;
      const value = (view as View)[name];
      if (typeof value === 'function') return value.call(view);
      if (value !== undefined || name in view) return value;
    }
    return undefined;
  }

  #follow(names: readonly string[]): unknown {
    let value = this.view;
    for (const name of names) value = (value as View | null | undefined)?.[name];
    return value === undefined ? this.outer?.lookup(names) : value;
  }
}
