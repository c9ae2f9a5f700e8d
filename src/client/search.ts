// Completion for each search box, as the combobox pattern of the WAI-ARIA Authoring Practices.
import { t } from './messages/translate.js';

interface Suggestion {
  lemma: string;
  lang: string;
}

const PAUSE_IN_TYPING = 100;
const FILTERS = ['lang', 'pos', 'lexicon'];

class Completion {
  readonly #list = document.createElement('ul');
  #suggestions: Suggestion[] = [];
  #active = -1;
  #timer: number | undefined;
  #request: AbortController | undefined;

  constructor(
    private readonly input: HTMLInputElement,
    id: string,
  ) {
    Object.assign(this.#list, {
      id,
      className: 'completions',
      role: 'listbox',
      ariaLabel: t('script.search.completions'),
    });
    Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list' });
    input.setAttribute('aria-controls', id);
    input.after(this.#list);
    this.#close();

    input.addEventListener('input', () => {
      this.#cancel();
      this.#activate(-1);
      this.#timer = setTimeout(() => this.#fetch(), PAUSE_IN_TYPING);
    });
    input.addEventListener('keydown', (event) => this.#onKey(event));
    input.addEventListener('blur', () => this.#close());
    // Keeps the focus in the box, so that the list is still there for the click.
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  async #fetch(): Promise<void> {
    const { value, form, dataset } = this.input;
    if (value.trim() === '') return this.#close();
    const query = new URLSearchParams({ q: value });
    for (const [name, chosen] of new FormData(form ?? undefined)) {
      if (FILTERS.includes(name) && chosen !== '') query.set(name, String(chosen));
    }
    const request = new AbortController();
    this.#request = request;
    try {
      const response = await fetch(`${dataset.suggest}?${query}`, { signal: request.signal });
      this.#show(response.ok ? (await response.json()).suggestions : []);
    } catch {
      // Without completions the form still works.
      if (!request.signal.aborted) this.#close();
    }
  }

  #show(suggestions: Suggestion[]): void {
    this.#suggestions = suggestions;
    this.#list.replaceChildren(...suggestions.map((suggestion, index) => this.#option(suggestion, index)));
    this.#list.hidden = suggestions.length === 0;
    this.input.ariaExpanded = String(suggestions.length > 0);
    this.#activate(-1);
  }

  #option({ lemma, lang }: Suggestion, index: number): HTMLElement {
    const option = Object.assign(document.createElement('li'), {
      id: `${this.#list.id}-${index}`,
      role: 'option',
    });
    option.append(
      Object.assign(document.createElement('span'), { textContent: lemma, lang, dir: 'auto' }),
      Object.assign(document.createElement('small'), { textContent: lang, className: 'source' }),
    );
    option.addEventListener('click', () => this.#choose(lemma));
    return option;
  }

  #onKey(event: KeyboardEvent): void {
    // While an input method composes a word, the arrows and Enter are its own.
    if (event.isComposing) return;
    const count = this.#suggestions.length;
    const chosen = this.#suggestions[this.#active];
    if (event.key === 'ArrowDown' && count === 0) void this.#fetch();
    else if (event.key === 'ArrowDown') this.#activate((this.#active + 1) % count);
    else if (event.key === 'ArrowUp' && count > 0)
      this.#activate((this.#active < 1 ? count : this.#active) - 1);
    else if (event.key === 'Escape' && count > 0) this.#close();
    else if (event.key === 'Enter' && chosen) this.#choose(chosen.lemma);
    else return;
    event.preventDefault();
  }

  #activate(index: number): void {
    this.#active = index;
    for (const [position, option] of [...this.#list.children].entries()) {
      option.ariaSelected = String(position === index);
    }
    const option = this.#list.children[index];
    if (option) this.input.setAttribute('aria-activedescendant', option.id);
    else this.input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  }

  #choose(lemma: string): void {
    this.input.value = lemma;
    this.#close();
    if ('submit' in this.input.dataset) this.input.form?.requestSubmit();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
  }

  #close(): void {
    this.#cancel();
    this.#show([]);
  }
}

for (const [index, input] of document.querySelectorAll<HTMLInputElement>('[data-suggest]').entries()) {
  new Completion(input, `completions-${index}`);
}
