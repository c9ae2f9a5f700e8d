import { joined, message, type Phrase } from '../../../base/messages/phrase.js';
import type { Translator } from '../../../base/messages/translator.js';
import { describeAnnotations } from '../../../teaching/entry-annotations.js';
import { describeEntrySounds } from '../../../teaching/sound/entry-sounds.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import type { Form, Word } from '../../../wordnet/model/word.js';
import { MOST_VALUES } from '../../../wordnet/triples/quad-reader.js';
import { featureName, messageOr, posName } from '../../languages/names.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { entrySourcesView } from './credits.js';
import { crossLinkViews } from './cross-links.js';
import { listFacts, metadataFacts, originOf } from './facts.js';
import { grammarView, senseGrammarView } from './grammar.js';
import { relationsOf, relationViews } from './relations.js';
import { describeMeaning } from './sense.js';
import { pronunciationViews, soundView } from './sound.js';
import { findCommonestSense, teachingView } from './teaching.js';
import { glossOf, statedTexts, withoutRdfa } from './texts.js';
import { linkToWord, pathTo } from './words.js';

const TARGETS_FOR_A_RELATION = 8;

export function entryPage(
  site: Site,
  word: Word,
  languages: readonly string[],
  offset: number,
  t: Translator,
): ResourcePage {
  const { level, frequencyRank } = describeAnnotations(site.store, word.key);
  const [lemma] = [...statedTexts(word, 'lemma'), ...withoutRdfa([{ text: word.lemma, lang: word.lang }])];
  const [lemmaForm, ...forms] = word.formDetails();
  const senses = word.senses();
  const language = { language: word.lang };
  const sounds = describeEntrySounds(site.store, word);
  const commonest = findCommonestSense(site, word);
  const firstSynset = (senses.find(({ key }) => key === commonest) ?? senses[0])?.synset();
  return {
    template: 'dictionary/entry',
    styles: ['dictionary', 'relations', 'search-box'],
    title: message('entry.title', { word: word.lemma, language, pos: posName(word.pos) }),
    summary: firstSynset ? glossOf(firstSynset, languages)?.text : undefined,
    scripts: ['search', 'listen'],
    origin: originOf(word, 'entry'),
    lemma,
    pos: posName(word.pos),
    ...grammarView(site.store, word),
    level,
    sources: entrySourcesView(site, word, sounds.credits),
    pronunciations: pronunciationViews(word, sounds),
    spoken: { text: word.lemma, lang: word.lang },
    forms: forms.filter(({ text }) => !sounds.ofEntry.some((sound) => sound.text === text)).map(formView),
    senses: senses.slice(offset, offset + MOST_VALUES).map((sense, index) => ({
      ...senseView(site, sense, languages),
      // The RDF pages a long list of senses in another order, so there the page claims none of them.
      isClaimed: senses.length <= MOST_VALUES,
      iri: sense.iri,
      declension: senseGrammarView(site.store, word, sense),
      sounds: (sounds.ofSenses.get(sense.key) ?? []).map((sound) => soundView(sound, word.lang)),
      number: offset + index + 1,
      // Where the first sense is the commonest, as in English, that goes without saying.
      isCommonest: sense.key === commonest && sense !== senses[0],
      teaching: teachingView(site, sense, commonest, t),
      isOnly: senses.length === 1,
    })),
    homographs: findHomographs(site, word),
    entryLinks: crossLinkViews(site, word.key),
    facts: [
      ...listFacts([
        ['fact.level', level && joined([level.level, level.source])],
        ['fact.frequency', frequencyRank && message('entry.rank', { rank: frequencyRank, language })],
        ['fact.form', lemmaForm ? formView(lemmaForm).notes : null],
        ['fact.id', word.id],
      ]),
      ...metadataFacts(word),
    ],
  };
}

function senseView(site: Site, sense: Sense, languages: readonly string[]): object {
  const synset = sense.synset();
  const all = [...relationsOf(synset), ...relationsOf(sense)];
  const relations = relationViews(all, { limit: TARGETS_FOR_A_RELATION });
  const field = synset?.lexfile?.replace(/^\w+\./, '').replace(/^(all|Tops|pert|ppl)$/, '');
  return {
    ...describeMeaning(site, sense, languages),
    path: pathTo(sense),
    relations,
    relationCount: all.length,
    field: field ? messageOr(`field.${field}`, field) : null,
  };
}

function formView({
  text,
  lang,
  script,
  tags,
  grammar,
  pronunciations,
}: Form): Record<string, Phrase> & { notes: Phrase } {
  const notes = [
    script,
    // A maker's notation, such as 红色+的, is kept for exports.
    ...tags.filter(({ category }) => category !== 'notation').map(({ value }) => value),
    ...Object.values(grammar).map(featureName),
  ];
  return {
    text,
    lang,
    notes: joined(notes),
    said: pronunciations.flatMap((pronunciation) => pronunciation.text || []).join(', '),
  };
}

/** The same spelling in other parts of speech and other lexicons. */
function findHomographs({ wordnet }: Site, word: Word): object[] {
  return wordnet
    .words(word.lemma, { forms: false, lemmatizer: false })
    .filter((other) => !other.equals(word))
    .slice(0, 20)
    .map((other) => ({
      ...linkToWord(other),
      note: joined([posName(other.pos), other.lexicon !== word.lexicon && other.lexicon.label]),
    }));
}
