import { z } from 'zod';
import { languageLabel, message, type Phrase } from '../../../base/messages/phrase.js';
import { parsePos } from '../../../rdf/parts-of-speech.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import type { Word } from '../../../wordnet/model/word.js';
import type { Filter } from '../../../wordnet/options.js';
import type { Match } from '../../../wordnet/search/results.js';
import { posName } from '../../languages/names.js';
import { optional } from '../../lexicon-api/parameters.js';
import { choosePage, itemsOnPage, pagerView } from '../../linked-data/paging.js';
import { languageField, wordField } from '../../linked-data/query.js';
import { type WordView, withQuery } from '../links.js';
import type { ResourcePage } from '../pages.js';
import type { Site } from '../site.js';
import { articleView, nounOf } from './grammar.js';
import { glossOf } from './texts.js';
import { labelInPlaceOfGloss } from './translations.js';
import { linkTo, linkToWord, pathTo } from './words.js';

const RESULTS_ON_A_PAGE = 30;
const SENSES_IN_A_RESULT = 3;

const searchQuery = z.object({
  q: wordField,
  lang: optional(languageField),
  pos: optional(z.string()),
  lexicon: optional(z.string()),
});

export function searchPage(site: Site, languages: readonly string[], query: unknown): ResourcePage {
  const { wordnet } = site;
  const { q = '', ...filter } = searchQuery.parse(query);
  const matches = wordnet.lookup(q, filter);
  const paging = choosePage(query, matches.length, RESULTS_ON_A_PAGE);
  const named = q && matches.length === 0 ? wordnet.findSynset(q, filter) : undefined;
  const isFruitless = q !== '' && matches.length === 0 && !named;
  const searchFor = ({ lemma: text, lang }: Word): WordView => ({
    text,
    lang,
    href: withQuery('/search', { q: text, ...filter }),
  });
  const isFiltered = Object.values(filter).some(Boolean);
  return {
    template: 'dictionary/search',
    styles: ['dictionary', 'search-box', 'finding'],
    title: q ? message('search.titleFor', { q }) : message('search.title'),
    section: 'search',
    width: 'narrow',
    scripts: ['search'],
    q,
    filters: filterViews(site, filter),
    isFiltered,
    found: matches.length,
    results: itemsOnPage(matches, paging).map((match) => resultView(site, match, languages)),
    named: named ? { word: { ...linkTo(named), ...named.label() }, gloss: glossOf(named, languages) } : null,
    isFruitless,
    unfiltered: isFruitless && isFiltered && wordnet.lookup(q).length > 0 && withQuery('/search', { q }),
    corrections: isFruitless ? wordnet.didYouMean(q, filter).map(searchFor) : [],
    completions: wordnet
      .suggest(q, { ...filter, limit: 12 })
      .filter((word) => !matches.some((match) => match.word.lemma === word.lemma))
      .map(searchFor),
    pager: pagerView(withQuery('/search', { q, ...filter }), paging),
  };
}

function resultView({ store }: Site, { word, match }: Match, languages: readonly string[]): object {
  const senses = word.senses();
  const senseView = (sense: Sense): object => {
    const synset = sense.synset();
    const gloss =
      (synset && glossOf(synset, languages)) ??
      sense.definitions()[0] ??
      (synset && labelInPlaceOfGloss(synset, languages));
    return { gloss, path: pathTo(sense) };
  };
  return {
    word: linkToWord(word),
    noun: articleView(nounOf(store, word), word.lang),
    pos: posName(word.pos),
    language: languageLabel(word.lang),
    lexicon: word.lexicon.label,
    match,
    howMatched: message(`search.match.${match}`),
    senses: senses.slice(0, SENSES_IN_A_RESULT).map(senseView),
    allSenses: senses.length > SENSES_IN_A_RESULT && senses.length,
  };
}

function filterViews({ wordnet }: Site, filter: Filter): object[] {
  const lexicons = wordnet.lexicons();
  const select = (
    name: string,
    labelKey: string,
    chosen: string | undefined,
    choices: [string, Phrase][],
  ): object => {
    const names = new Map(choices);
    // An address may filter by more than the form offers, such as a glob of lexicons.
    if (chosen && !names.has(chosen)) names.set(chosen, chosen);
    return {
      name,
      label: message(labelKey),
      options: [...names].map(([value, text]) => ({ value, text, selected: value === chosen })),
    };
  };
  return [
    select(
      'lang',
      'fact.language',
      filter.lang,
      lexicons.map(({ language }) => [language, languageLabel(language)]),
    ),
    select(
      'pos',
      'fact.pos',
      filter.pos && parsePos(filter.pos),
      (['n', 'v', 'a', 'r'] as const).map((pos) => [pos, posName(pos)]),
    ),
    select(
      'lexicon',
      'fact.lexicon',
      filter.lexicon?.toString(),
      lexicons.map(({ id, label }) => [id, label]),
    ),
  ];
}
