import { type Asked, wrongOptions } from './asked.js';
import { type Dictionary, plain, type Sense } from './dictionary.js';

const NEAR = ['hypernym', 'hyponym', 'similar'].flatMap((name) => [`wn:${name}`, `^wn:${name}`]);
const OFFENSIVE_USAGE = /^(obscenity|ethnic slur|disparagement)$/;
const OFFENSIVE_GLOSS =
  /(offensive|derogatory|disparaging|obscene|vulgar) (terms?|names?|words?|slang)|ethnic slur/i;
/** Open English WordNet files "woman" and "thief" under disparagement. */
const MISLABELLED = /^(an adult female person|a criminal who takes property)/;

const overlap = (one: number[], other: number[]) => one.some((node) => other.includes(node));

/** The lemmas that an English word might be a regular form of. */
function uninflect(form: string) {
  const stem = form.replace(/(s|es|ed|ing|er|est)$/, '');
  if (stem === form) return [form.replace(/men$/, 'man')];
  return [form.replace(/s$/, ''), stem, `${stem}e`, stem.replace(/i$/, 'y')];
}

/** The five rules, for translation, definition and cloze. */
export function* meaningFaults(dictionary: Dictionary, question: Asked) {
  const { kind, source, target, prompt, gloss, options, correct } = question;
  const concept = dictionary.everywhere([dictionary.id(question.concept)]);
  const pos = dictionary.partOfSpeech(concept[0]!);
  const entriesOf = (option: string) => {
    const lemmas = dictionary.entries(option, target);
    if (kind !== 'cloze') return lemmas;
    const regular =
      target === 'en' ? uninflect(option).flatMap((lemma) => dictionary.entries(lemma, target)) : [];
    return [...lemmas, ...regular, ...dictionary.entries(option, target, 'otherForm')];
  };
  const senseAmong = (entries: number[]) =>
    dictionary.sensesOf(entries).filter(({ synset }) => concept.includes(synset));

  const answer = options[correct[0]!]!;
  const answerSenses = senseAmong(entriesOf(answer));
  if (options.length !== 4 || correct.length !== 1) yield '1: not one right option among four';
  if (answerSenses.length === 0) return yield '1: the key does not have this sense';
  const lemma = answerSenses[0]!.lemma;
  const promptWord = kind === 'translation' ? prompt : kind === 'cloze' && source !== target ? gloss : null;
  const promptEntries = promptWord === null ? [] : dictionary.entries(promptWord, source);
  const promptSenses = senseAmong(promptEntries);
  if (promptWord !== null && promptSenses.length === 0) yield '1: the prompt does not have this sense';

  const ofAnswer = dictionary.meanings(dictionary.entries(lemma, target));
  const forbidden = {
    'translates the prompt': dictionary.meanings(promptEntries),
    'is a synonym of the answer': ofAnswer,
    'is next to the answer in the taxonomy': dictionary.related(ofAnswer, ...NEAR),
  };
  for (const option of wrongOptions(question)) {
    const samePos = entriesOf(option).filter((entry) => dictionary.partOfSpeech(entry) === pos);
    if (samePos.length === 0) yield `2: "${option}" is no ${pos}`;
    // An inflected option is judged as the word of the gap's part of speech that it most plainly is.
    const lemmas =
      kind === 'cloze' ? new Set(dictionary.sensesOf(samePos).map((sense) => sense.lemma)) : [option];
    const readings = [...lemmas].map((text) => dictionary.meanings(dictionary.entries(text, target)));
    for (const [fault, synsets] of Object.entries(forbidden)) {
      if (readings.length > 0 && readings.every((meanings) => overlap(meanings, synsets)))
        yield `1: "${option}" ${fault}`;
    }
    if (
      kind === 'definition' &&
      dictionary.texts(readings.flat(), 'wn:definition', 'rdf:value').includes(prompt)
    )
      yield `1: "${option}" has the same definition`;
    if (samePos.length > 0 && dictionary.sensesOf(samePos).every((sense) => isOffensive(dictionary, sense)))
      yield `4: "${option}" is offensive`;
  }

  if (plain(answer) === plain(prompt)) yield '3: the answer is the prompt';
  const visible = plain(`${kind === 'translation' ? '' : prompt} ${gloss ?? ''}`).match(/[\p{L}]+/gu) ?? [];
  const forms = dictionary.texts(
    answerSenses.map(({ entry }) => entry),
    'ontolex:otherForm',
    'ontolex:writtenRep',
  );
  const spellings = [lemma, answer, ...forms].map((form) =>
    plain(form)
      .replace(/[^\p{L}]+/gu, ' ')
      .trim(),
  );
  const isShown = spellings.some((form) => ` ${visible.join(' ')} `.includes(` ${form} `));
  if (isShown || (target === 'en' && visible.some((token) => uninflect(token).includes(plain(lemma)))))
    yield '3: the answer shows in the question';
  const definitions = [
    ...dictionary.texts(concept, 'wn:definition', 'rdf:value'),
    ...dictionary.texts(concept, 'wn:ili', 'lg:plainGloss'),
  ];
  if (kind === 'definition' && !definitions.includes(prompt)) yield '1: the prompt is not the definition';
  if (kind === 'cloze') {
    const owners = [...concept, ...dictionary.walk(concept, '^ontolex:isLexicalizedSenseOf')];
    const examples = [
      ...dictionary.texts(owners, 'wn:example', 'rdf:value'),
      ...dictionary.texts(concept, 'wn:ili', 'lg:markedExample'),
    ].map((text) => plain(text.replace(/[[\]]/g, '')));
    if (!prompt.includes('____') || !examples.includes(plain(prompt.replace('____', answer))))
      yield '1: the filled gap is no example of this sense';
    if (
      target === 'en' &&
      /\ban _/i.test(prompt) &&
      wrongOptions(question).some((option) => !/^[aeiou]/i.test(option))
    )
      yield '5: the article rules an option out';
  }

  for (const [senses, language] of [
    [answerSenses, target],
    [promptSenses, source],
  ] as const) {
    if (senses.length === 0) continue;
    if (!senses.some((sense) => isCommon(dictionary, sense, language)))
      yield `4: a rare sense of "${senses[0]!.lemma}"`;
    if (isOffensive(dictionary, senses[0]!)) yield '4: an offensive sense';
    if (/\d|\.|^\p{Lu}\p{Ll}?$|\p{Lu}{2}|GAP!/u.test(senses[0]!.lemma) && language !== 'de')
      yield '4: a symbol or an abbreviation';
  }
  // WordNet files the sun and the moon as individuals, and the starter teaches them as words.
  const isInStarter = dictionary.walk(concept, '^ontolex:isLexicalizedSenseOf', 'lg:chosenBy').length > 0;
  if (!isInStarter && dictionary.walk(concept, 'wn:instance_hypernym').length > 0) yield '4: a name';

  const capitals = new Set(options.map((option) => /^\p{Lu}/u.test(option)));
  if (capitals.size > 1) yield '5: a capital letter stands out';
  const lengths = wrongOptions(question).map(({ length }) => length);
  if (answer.length > 2 * Math.max(...lengths) + 1 || 2 * answer.length + 1 < Math.min(...lengths))
    yield '5: its length stands out';
}

/** Only the key is a meaning of the word that is heard. */
export function* listeningFaults(
  dictionary: Dictionary,
  { source, target, prompt, options, correct }: Asked,
) {
  const heard = dictionary.meanings(dictionary.entries(prompt, target));
  for (const [place, option] of options.entries()) {
    if (overlap(heard, dictionary.meanings(dictionary.entries(option, source))) !== correct.includes(place))
      yield `1: "${option}" is marked wrongly`;
  }
}

function isCommon(dictionary: Dictionary, sense: Sense, language: string) {
  const isFirst = (id: number) => dictionary.texts(id, 'wn:n')[0] === '1';
  const isCounted = (id: number) => Number(dictionary.texts(id, 'wn:count', 'rdf:value')[0]) > 0;
  const isChosen = (id: number) => dictionary.walk(id, 'lg:chosenBy').length > 0;
  if (isChosen(sense.id)) return true;
  if (language === 'en' || dictionary.walk(sense.synset, 'wn:ili').length === 0)
    return isFirst(sense.id) || isCounted(sense.id);
  // The order of this lexicon's senses means nothing: the English synsets that it links to decide.
  const inEnglish = (synsets: number[]) => {
    const english = dictionary
      .everywhere(synsets)
      .filter((synset) => dictionary.texts(synset, 'skos:inScheme', 'lime:language')[0] === 'en');
    return dictionary.walk(english, '^ontolex:isLexicalizedSenseOf');
  };
  if (inEnglish([sense.synset]).some(isCounted)) return true;
  // Where it only paraphrases a concept that the language has no word for, that is no rival sense.
  const lexicalised = dictionary
    .walk(sense.entry, 'ontolex:sense')
    .filter((id) => dictionary.texts(id, 'wn:lexicalized')[0] !== 'false');
  const others = dictionary.walk(lexicalised, 'ontolex:isLexicalizedSenseOf');
  const ordinary = others.filter(
    (synset) => dictionary.related(dictionary.everywhere([synset]), 'wn:instance_hypernym').length === 0,
  );
  const isTaughtInEnglish = inEnglish([sense.synset]).some((id) => isFirst(id) || isChosen(id));
  return isTaughtInEnglish && !inEnglish(ordinary).some(isCounted);
}

function isOffensive(dictionary: Dictionary, { id, synset }: Sense) {
  const concept = dictionary.everywhere([synset]);
  const usages = dictionary.walk([id, ...concept], 'wn:exemplifies');
  const labels = dictionary.texts(
    usages,
    '^ontolex:isLexicalizedSenseOf',
    '^ontolex:sense',
    'ontolex:canonicalForm',
    'ontolex:writtenRep',
  );
  const glosses = dictionary.texts(concept, 'wn:definition', 'rdf:value');
  if (glosses.some((gloss) => MISLABELLED.test(gloss))) return false;
  return (
    labels.some((label) => OFFENSIVE_USAGE.test(label)) ||
    glosses.some((gloss) => OFFENSIVE_GLOSS.test(gloss))
  );
}
