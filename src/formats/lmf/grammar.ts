// The elements of WN-LMF 1.0 to 1.4 taken together. Real files mix the versions, so none is told apart.

export interface Rule {
  /** Without one of these the element means nothing. */
  required: readonly string[];
  attributes: ReadonlySet<string>;
  children: ReadonlySet<string>;
  hasMetadata: boolean;
  hasText: boolean;
}

/** In `attributes`, `!` marks a required one and `META` stands for the metadata. `TEXT` is a child. */
function rule(attributes: string, children = ''): Rule {
  const names = attributes.split(' ');
  return {
    required: names.filter((name) => name.endsWith('!')).map((name) => name.slice(0, -1)),
    attributes: new Set(names.filter((name) => name !== 'META').map((name) => name.replace('!', ''))),
    children: new Set(children.split(' ').filter((name) => name !== 'TEXT')),
    hasMetadata: names.includes('META'),
    hasText: children === 'TEXT',
  };
}

const LEXICON = 'id! label language email license version url citation logo META';
const LEXICON_CONTENT = 'Requires LexicalEntry Synset SyntacticBehaviour';
const FORM_CONTENT = 'Pronunciation Tag';
// The specification's prose has SenseExample, where its DTDs have Example.
const SENSE_CONTENT = 'SenseRelation Example SenseExample Count';

export const GRAMMAR: ReadonlyMap<string, Rule> = new Map(
  Object.entries({
    LexicalResource: rule('', 'Lexicon LexiconExtension'),
    Lexicon: rule(LEXICON, LEXICON_CONTENT),
    LexiconExtension: rule(LEXICON, `${LEXICON_CONTENT} Extends ExternalLexicalEntry ExternalSynset`),
    Requires: rule('id ref version url'),
    Extends: rule('id ref version url'),
    LexicalEntry: rule('id! index META', 'Lemma Form Sense SyntacticBehaviour'),
    Lemma: rule('writtenForm! script partOfSpeech', FORM_CONTENT),
    Form: rule('id writtenForm! script', FORM_CONTENT),
    Pronunciation: rule('xml:space variety notation phonemic audio', 'TEXT'),
    Tag: rule('xml:space category!', 'TEXT'),
    Sense: rule('id! synset! n lexicalized adjposition subcat META', SENSE_CONTENT),
    SenseRelation: rule('target! relType! META'),
    Example: rule('xml:space language META', 'TEXT'),
    SenseExample: rule('xml:space language META', 'TEXT'),
    Count: rule('xml:space META', 'TEXT'),
    Synset: rule(
      'id! ili partOfSpeech lexicalized members lexfile META',
      'Definition ILIDefinition SynsetRelation Example',
    ),
    Definition: rule('xml:space language sourceSense META', 'TEXT'),
    ILIDefinition: rule('xml:space META', 'TEXT'),
    SynsetRelation: rule('target! relType! META'),
    SyntacticBehaviour: rule('id subcategorizationFrame! senses META'),
    ExternalLexicalEntry: rule(
      'id!',
      'ExternalLemma Form ExternalForm Sense ExternalSense SyntacticBehaviour',
    ),
    ExternalLemma: rule('', FORM_CONTENT),
    ExternalForm: rule('id!', FORM_CONTENT),
    ExternalSense: rule('id!', SENSE_CONTENT),
    ExternalSynset: rule('id!', 'Definition SynsetRelation Example'),
  }),
);

/** With one of these out of place, the file is some other format and reading on would lose most of it. */
export const BACKBONE =
  /^(LexicalResource|Lexicon(Extension)?|(External)?(LexicalEntry|Lemma|Sense|Synset))$/;

export const ID_ATTRIBUTES: readonly string[] = ['id', 'ref', 'synset', 'target', 'sourceSense'];

/** What text means unless `xml:space` is `preserve`. */
export function collapseSpace(text: string): string {
  if (!/^ | $|[\t\n\r]| {2}/.test(text)) return text;
  return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}

export function splitIds(list: string): string[] {
  const collapsed = collapseSpace(list);
  return collapsed === '' ? [] : collapsed.split(' ');
}

/** Replaces each id of a list, or drops it for undefined. A list that loses none keeps its spacing. */
export function mapIds(list: string, replace: (id: string) => string | undefined): string {
  let isShorter = false;
  const mapped = list.replace(/[^ \t\n\r]+/g, (id) => {
    const replacement = replace(id);
    isShorter ||= replacement === undefined;
    return replacement ?? '';
  });
  return isShorter ? collapseSpace(mapped) : mapped;
}

export function readInteger(text: string): number | undefined {
  return /^[+-]?\d{1,15}$/.test(text.trim()) ? Number(text) : undefined;
}
