// How the Global WordNet JSON format spells WN-LMF. Besides the keys of its schema, these take the
// spellings of its JSON-LD context and of the DTD, which writers of the format also use.

export interface Shape {
  element: string;
  /** The key that holds the element's text. */
  text?: string[];
  /** Keys and the attributes that they stand for. */
  attributes: Record<string, string>;
  children?: Record<string, Shape>;
}

const same = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, name]));

const ID = { '@id': 'id' };

const FORM_DETAILS: Record<string, Shape> = {
  pronunciation: {
    element: 'Pronunciation',
    text: ['value'],
    attributes: same('variety notation phonemic audio'),
  },
  tag: { element: 'Tag', text: ['value'], attributes: same('category') },
};

const EXAMPLE: Shape = { element: 'Example', text: ['value', 'gloss'], attributes: same('language') };

const FRAME: Shape = {
  element: 'SyntacticBehaviour',
  attributes: { ...ID, label: 'subcategorizationFrame', ...same('senses') },
};

const FRAMES = { synBehavior: FRAME, synBehaviour: FRAME };

const relation = (element: string): Shape => ({
  element,
  attributes: { ...same('relType target'), category: 'relType' },
});

const SENSE: Shape = {
  element: 'Sense',
  attributes: { ...ID, synsetRef: 'synset', ...same('synset n subcat lexicalized adjposition') },
  children: {
    relations: relation('SenseRelation'),
    example: EXAMPLE,
    count: { element: 'Count', text: ['value'], attributes: {} },
  },
};

const ENTRY: Shape = {
  element: 'LexicalEntry',
  attributes: { ...ID, ...same('index') },
  children: {
    lemma: { element: 'Lemma', attributes: same('writtenForm script partOfSpeech'), children: FORM_DETAILS },
    form: { element: 'Form', attributes: { ...ID, ...same('writtenForm script') }, children: FORM_DETAILS },
    sense: SENSE,
    ...FRAMES,
  },
};

const SYNSET: Shape = {
  element: 'Synset',
  attributes: { ...ID, ...same('ili partOfSpeech lexfile lexicalized members') },
  children: {
    definition: { element: 'Definition', text: ['gloss', 'value'], attributes: same('language sourceSense') },
    iliDefinition: { element: 'ILIDefinition', text: ['gloss', 'value'], attributes: {} },
    relations: relation('SynsetRelation'),
    example: EXAMPLE,
  },
};

export const LEXICON: Shape = {
  element: 'Lexicon',
  attributes: { ...ID, ...same('label language email license version url citation logo') },
  children: {
    requires: { element: 'Requires', attributes: { ...ID, ...same('id ref version url') } },
    entry: ENTRY,
    synset: SYNSET,
    ...FRAMES,
  },
};
