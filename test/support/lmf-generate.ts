import fc from 'fast-check';
import { lmfDocument } from './lmf.js';

// Seeded WN-LMF 1.4 that is valid against the DTD and as awkward as that allows.

const ID_ENDINGS = [
  '',
  '.',
  '..',
  ':a',
  '_',
  '-n',
  '__1.05.00..',
  'é',
  'e\u0301',
  '情報',
  '𐐀',
  '·',
  'x'.repeat(200),
];
const TEXTS = [
  ...['dog', 'a b', 'a_b', 'a/b', 'C#', '100%', 'a>b', '..', 'señor', 'sen\u0303or', 'Polish', 'polish', ''],
  ...['"', "'", '"""', '\\', '\\u0041', '&amp;', ']]>', '<b>', '"@en', '"^^x', '_:b1', '/id/x', '😀', 'שָׁלוֹם'],
  ...[' ', '  ', '\t', '\n', '\r\n', '\u00a0', '\u2028', '\u0085', '\ufeff', 'http://a.example/b', 'a:b'],
];
const METADATA =
  `dc:contributor dc:coverage dc:creator dc:date dc:description dc:format dc:identifier dc:publisher
  dc:relation dc:rights dc:source dc:subject dc:title dc:type status note`.split(/\s+/);
const POS = [...'nvarstcpxu'];

type Attributes = Record<string, string | undefined>;

const escapeXml = (text: string) => text.replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function tag(name: string, attributes: Attributes, ...content: (string | string[])[]) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = [name, ...given.map(([key, value]) => `${key}="${escapeXml(value!)}"`)].join(' ');
  return content.length === 0 ? `<${start}/>` : `<${start}>${content.flat().join('')}</${name}>`;
}

interface Plan {
  id: string;
  synsets: string[];
  frames: string[];
  entries: { id: string; forms: string[]; senses: { id: string; synset: string }[] }[];
}

class Generator {
  readonly #numbers: number[];
  #at = 0;

  constructor(seed: number) {
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
  }

  below = (limit: number) => this.#numbers[this.#at++ % this.#numbers.length]! % limit;
  pick = <T>(items: readonly T[]) => items[this.below(items.length)]!;
  maybe = <T>(value: T) => (this.below(3) === 0 ? value : undefined);
  text = () => this.some(3, () => this.pick(TEXTS)).join('');
  word = () => `w${this.text()}`;
  subset = <T>(items: readonly T[]) => items.filter(() => this.below(2) === 0);
  list = (ids: string[]) =>
    (this.below(2) ? ids : ids.toReversed()).join(this.pick([' ', '  '])) || undefined;

  /** Mostly a few, and now and then more than nine, so that order by number differs from order by text. */
  some<T>(most: number, make: () => T) {
    return Array.from({ length: this.below(40) === 0 ? 11 : this.below(most + 1) }, make);
  }

  plan(id: string, otherSynsets: string[]): Plan {
    let serial = 0;
    const mint = () => `${this.pick([`${id}-`, `${id}-`, `_${id}.`])}${++serial}-${this.pick(ID_ENDINGS)}`;
    const synsets = [mint(), ...this.some(4, mint)];
    const entry = () => ({
      id: mint(),
      forms: this.some(2, mint),
      senses: this.some(3, () => ({
        id: mint(),
        synset: this.pick([...synsets, ...synsets, ...otherSynsets]),
      })),
    });
    return { id, synsets, frames: this.some(3, mint), entries: [entry(), ...this.some(4, entry)] };
  }

  meta(): Attributes {
    if (this.below(3) > 0) return {};
    const confidenceScore = this.maybe(this.pick(['1', '1.0', '0.50', '.5']));
    return { ...Object.fromEntries(this.some(2, () => [this.pick(METADATA), this.text()])), confidenceScore };
  }

  content(name: string, attributes: Attributes, text = this.text()) {
    return tag(
      name,
      { ...attributes, 'xml:space': this.maybe(this.pick(['default', 'preserve'])) },
      escapeXml(text),
    );
  }

  texts(name: string, attributes = (): Attributes => ({})) {
    const language = () => this.maybe(this.pick(['en', 'EN', 'pt-BR', 'de', 'cmn-Hans']));
    return this.some(2, () => this.content(name, { language: language(), ...attributes(), ...this.meta() }));
  }

  formDetails() {
    const pronunciation = () => ({
      variety: this.maybe(this.text()),
      notation: this.maybe(this.text()),
      phonemic: this.maybe(this.pick(['true', 'false'])),
      audio: this.maybe(this.text()),
    });
    return [
      ...this.some(1, () => this.content('Pronunciation', pronunciation())),
      ...this.some(1, () => this.content('Tag', { category: this.text() })),
    ];
  }

  relations(name: string, types: string[], targets: string[]) {
    return this.some(3, () =>
      tag(name, { relType: this.pick(types), target: this.pick(targets), ...this.meta() }),
    );
  }

  senseContent(senses: string[]) {
    return [
      ...this.relations('SenseRelation', ['antonym', 'derivation', 'other'], senses),
      ...this.texts('Example'),
      ...this.some(1, () => this.content('Count', this.meta(), this.pick(['0', '3', '007', ' 12\n']))),
    ];
  }

  frame(id: string | undefined, senses: string[]) {
    return tag('SyntacticBehaviour', { id, subcategorizationFrame: this.word(), senses: this.list(senses) });
  }

  form(id: string) {
    const attributes = { id, writtenForm: this.word(), script: this.maybe('Latn') };
    return tag('Form', attributes, this.formDetails());
  }

  sense({ id, synset }: { id: string; synset: string }, plan: Plan) {
    const attributes = {
      n: this.maybe(this.pick(['1', '2', '3', '02'])),
      lexicalized: this.maybe(this.pick(['true', 'false'])),
      adjposition: this.maybe(this.pick(['a', 'p', 'ip'])),
      subcat: this.list(this.subset(plan.frames)),
    };
    return tag('Sense', { id, synset, ...attributes, ...this.meta() }, this.senseContent(senseIds(plan)));
  }

  entry({ id, forms, senses }: Plan['entries'][number], plan: Plan) {
    const lemma = { writtenForm: this.word(), script: this.maybe('Latn'), partOfSpeech: this.pick(POS) };
    return tag(
      'LexicalEntry',
      { id, index: this.maybe(this.word()), ...this.meta() },
      tag('Lemma', lemma, this.formDetails()),
      forms.map((form) => this.form(form)),
      this.some(1, () => tag('Form', { writtenForm: this.word() })),
      senses.map((sense) => this.sense(sense, plan)),
      this.some(1, () => this.frame(undefined, this.subset(senses.map((sense) => sense.id)))),
    );
  }

  synset(id: string, plan: Plan, targets: string[]) {
    const words = plan.entries.flatMap((entry) =>
      entry.senses.filter(({ synset }) => synset === id).map((sense) => [entry.id, sense.id]),
    );
    const style = this.below(4);
    const members = (style === 3 ? this.subset(words) : words).map((pair) => pair[style] ?? this.pick(pair));
    const attributes = {
      ili: this.pick(['', 'in', `i${1 + this.below(99)}`, 'junk']),
      partOfSpeech: this.maybe(this.pick(POS)),
      lexicalized: this.maybe(this.pick(['true', 'false'])),
      lexfile: this.maybe(this.word()),
      members: this.list(members),
    };
    return tag(
      'Synset',
      { id, ...attributes, ...this.meta() },
      this.texts('Definition', () => ({ sourceSense: this.maybe(words[0]?.[1]) })),
      this.maybe(this.content('ILIDefinition', this.meta())) ?? '',
      this.relations('SynsetRelation', ['hypernym', 'similar', 'other'], targets),
      this.texts('Example'),
    );
  }

  lexicon(name: string, plan: Plan, targets: string[], external = { first: '', entries: '', synsets: '' }) {
    const attributes = {
      ...{ id: plan.id, label: this.word(), language: this.pick(['en', 'pt-BR']), version: '1' },
      ...{
        email: this.text(),
        license: this.text(),
        url: this.maybe(this.text()),
        citation: this.maybe(this.text()),
      },
      logo: name === 'Lexicon' ? this.maybe(this.text()) : undefined,
    };
    return tag(
      name,
      { ...attributes, ...this.meta() },
      external.first,
      this.some(1, () =>
        tag('Requires', { ref: this.pick(['a', 'b']), version: '2', url: this.maybe(this.text()) }),
      ),
      external.entries,
      plan.entries.map((entry) => this.entry(entry, plan)),
      plan.synsets.map((id) => this.synset(id, plan, targets)),
      external.synsets,
      [...plan.frames, undefined].map((id) => this.frame(id, this.subset(this.subset(senseIds(plan))))),
    );
  }

  extension(base: Plan) {
    const plan = this.plan(`${base.id}-x`, base.synsets);
    const targets = [...plan.synsets, ...base.synsets];
    const entries = base.entries.map(({ id, forms, senses }, index) =>
      tag(
        'ExternalLexicalEntry',
        { id },
        this.maybe(tag('ExternalLemma', {}, this.formDetails())) ?? '',
        this.subset(forms).map((form) => tag('ExternalForm', { id: form }, this.formDetails())),
        this.maybe(this.form(`${plan.id}-form${index}`)) ?? '',
        senses.map((sense) => tag('ExternalSense', { id: sense.id }, this.senseContent(senseIds(base)))),
        senseIds(plan).length > 0
          ? this.sense({ id: `${plan.id}-s${index}`, synset: this.pick(targets) }, plan)
          : '',
      ),
    );
    const synsets = base.synsets.map((id) =>
      tag(
        'ExternalSynset',
        { id },
        this.texts('Definition'),
        this.relations('SynsetRelation', ['hyponym', 'also'], targets),
        this.texts('Example'),
      ),
    );
    const first = tag('Extends', { ref: base.id, version: '1' });
    return this.lexicon('LexiconExtension', plan, targets, {
      first,
      entries: entries.join(''),
      synsets: synsets.join(''),
    });
  }
}

const senseIds = (plan: Plan) => plan.entries.flatMap(({ senses }) => senses.map(({ id }) => id));

/** A document of lexicons that refer to each other, forwards and back, and one with an extension of each. */
export function generateLmf(seed: number, lexicons: number) {
  const generator = new Generator(seed);
  const plans: Plan[] = [];
  for (let index = 0; index < lexicons; index++) {
    plans.push(generator.plan(`g${index}`, plans.at(-1)?.synsets.slice(0, 1) ?? []));
  }
  const synsets = plans.flatMap((plan) => plan.synsets);
  const bases = plans.map((plan) =>
    generator.lexicon('Lexicon', plan, [...plan.synsets, generator.pick(synsets)]),
  );
  const extensions = plans.map((plan) => generator.extension(plan));
  return { bases: lmfDocument(...bases), extensions: lmfDocument(...extensions) };
}
