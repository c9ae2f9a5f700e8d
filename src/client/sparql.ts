// Puts YASGUI's editor in the place of the query form's text area. The form still sends the query.
import { t } from './messages/translate.js';

/** As much of YASGUI's editor, YASQE, as is used here. */
interface Editor {
  getValue(): string;
  getCompleteToken(): { string: string };
  getPrefixesFromQuery(): Record<string, string>;
  addPrefixes(prefixes: Record<string, string>): void;
  getInputField(): HTMLElement;
  on(event: 'change', listener: () => void): void;
}

interface EditorClass {
  new (parent: HTMLElement, configuration: object): Editor;
  defaults: { autocompleters: string[] };
  forkAutocompleter(from: string, completer: object): void;
  registerAutocompleter(completer: object): void;
}

const form = document.querySelector('form.query') as HTMLFormElement;
const textArea = form.querySelector('textarea') as HTMLTextAreaElement;
const prefixes: Record<string, string> = JSON.parse(form.dataset.prefixes ?? '{}');
const terms = form.dataset.terms?.split(' ') ?? [];

/** YASGUI's own completers ask other sites. These know the prefixes and the terms of this one. */
function replaceCompleters(Yasqe: EditorClass): void {
  Yasqe.defaults.autocompleters = ['variables'];
  Yasqe.forkAutocompleter('prefixes', {
    name: 'known-prefixes',
    persistenceId: null,
    get: () => Object.entries(prefixes).map(([name, iri]) => `${name}: <${iri}>`),
  });
  Yasqe.registerAutocompleter({
    name: 'known-terms',
    bulk: true,
    autoShow: true,
    get: () => terms,
    isValidCompletionPosition: (editor: Editor) => {
      const typed = editor.getCompleteToken().string;
      return /^\w+:/.test(typed) && !terms.includes(typed);
    },
  });
}

/** The endpoint needs no declaration of the usual prefixes, but the editor would mark each use as an error. */
function declareUsedPrefixes(editor: Editor): void {
  const declared = editor.getPrefixesFromQuery();
  const isMissing = ([name]: string[]): boolean =>
    !((name as string) in declared) && new RegExp(`[\\s(/|^!]${name}:\\w`).test(editor.getValue());
  editor.addPrefixes(Object.fromEntries(Object.entries(prefixes).filter(isMissing)));
}

const { default: Yasgui } = await import(`${form.dataset.root}/yasgui/yasgui.esm.js`);
const Yasqe: EditorClass = Yasgui.Yasqe;
replaceCompleters(Yasqe);

const holder = document.createElement('div');
textArea.after(holder);
const run = (): void => form.requestSubmit();
const editor = new Yasqe(holder, {
  value: textArea.value,
  persistenceId: null,
  consumeShareLink: null,
  createShareableLink: null,
  showQueryButton: false,
  resizeable: false,
  editorHeight: 'auto',
  viewportMargin: Number.POSITIVE_INFINITY,
  // Tab moves on, so that the editor does not trap the keyboard.
  extraKeys: { 'Ctrl-Enter': run, 'Cmd-Enter': run, Tab: false, 'Shift-Tab': false },
});
editor.getInputField().setAttribute('aria-label', t('script.sparql.query'));
editor.on('change', () => {
  textArea.value = editor.getValue();
});
declareUsedPrefixes(editor);
Object.assign(textArea, { hidden: true, required: false });
form.querySelector('.keys')?.removeAttribute('hidden');
