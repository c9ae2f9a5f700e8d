import { LemongroveError } from '../base/errors.js';
import { withMessage } from '../base/messages/phrase.js';
import { primaryLanguage } from '../languages/language-data.js';
import { type LanguageProfile, profileOf, splitLeadingWord } from '../languages/language-profile.js';
import { iliKey } from '../rdf/iris.js';
import { type Key, textOf } from '../rdf/keys.js';
import { languageName } from '../rdf/languages.js';
import { basePos } from '../rdf/parts-of-speech.js';
import { lg } from '../rdf/vocabulary.js';
import type { Store } from '../store/store.js';
import { lexiconsIn } from '../teaching/languages/lexicons.js';
import { Vocabulary } from '../teaching/vocabulary/vocabulary.js';
import { listLexicons } from '../wordnet/lexicons/installed.js';
import { Wordnet } from '../wordnet/wordnet.js';
import type { Term } from './deck.js';
import { chooseReadings, type Reading } from './readings.js';
import type { ListedWord, SourceKind, WordSource } from './sources/source.js';
import { TranslatedSenses, termsIn } from './translated-sense.js';

export interface Matches {
  terms: Term[];
  /** As they were written, each once. */
  missing: string[];
  /** Names the words that were not found in the meaning that the list gives them. */
  warnings: string[];
  /** Those words, each with its translation. */
  untranslated: string[];
}

const MOST_NAMED = 10;

/** Finds each word in the sense of its translation, or else its commonest, in the source's order and without repeats. It stores nothing. */
export function matchWords(
  store: Store,
  language: string,
  { kind, words }: WordSource,
  limit: number = Number.POSITIVE_INFINITY,
): Matches {
  const matcher = new Matcher(store, language, kind);
  const terms = new Map<string, Term>();
  const seen = new Set<string>();
  const missing = new Set<string>();
  const untranslated: string[] = [];
  for (const word of words) {
    if (terms.size >= limit) break;
    const asked = `${word.pos} ${word.ili} ${word.followsArticle} ${word.text}\t${word.translations}`;
    if (seen.has(asked)) continue;
    seen.add(asked);
    const { term, lacksTranslation } = matcher.match(word) ?? {};
    if (term) terms.set(`${term.concept} ${term.word}`, term);
    else missing.add(word.typed ?? word.text);
    if (lacksTranslation) untranslated.push(`${word.text} (${word.translations?.[0]?.slice(0, 40)})`);
  }
  return {
    terms: [...terms.values()],
    missing: [...missing],
    warnings: describeUntranslated(untranslated),
    untranslated,
  };
}

/** Finds the words of a list one at a time. */
export function matchEach(store: Store, language: string): (word: ListedWord) => Term | undefined {
  const matcher = new Matcher(store, language, 'list');
  return (word) => matcher.match(word)?.term;
}

function describeUntranslated(words: readonly string[]): string[] {
  if (words.length === 0) return [];
  const more = words.length > MOST_NAMED ? ` and ${words.length - MOST_NAMED} more` : '';
  const named = words.slice(0, MOST_NAMED).join(', ') + more;
  return [
    `The dictionary lacks your translation of these words, so check the meanings that they got: ${named}.`,
  ];
}

/** A translation or a note after a listed word: "cane - dog", "mela: apple", "bello/a", "bank (of a river)". */
const AFTER_HEADWORD = /( [-–—] |[=:/(→]).*$/;

interface Sense {
  concept: Key;
  isWanted: boolean;
}

interface Match {
  term: Term;
  lacksTranslation?: boolean;
}

class Matcher {
  readonly #readings = new Map<string, Reading[]>();
  readonly #concepts = new Map<string, Key[]>();
  readonly #translated: TranslatedSenses;
  readonly #senses = new Map<string, Sense | undefined>();
  readonly #ranks = new Map<Key, number | undefined>();
  readonly #wordnet: Wordnet;
  readonly #profile: LanguageProfile;
  readonly #vocabulary: Vocabulary;

  constructor(
    private readonly store: Store,
    private readonly language: string,
    private readonly kind: SourceKind,
  ) {
    const lang = primaryLanguage(language);
    if (lexiconsIn(store, lang).length === 0) {
      const installed =
        [...new Set(listLexicons(store).map((lexicon) => lexicon.language))].join(', ') || 'none';
      const problem = `No ${languageName(language)} lexicon is installed. Languages: ${installed}.`;
      throw withMessage(new LemongroveError('data', problem), 'myDecks.error.noLexicon', {
        language: { language },
      });
    }
    this.#wordnet = new Wordnet(store, { lang });
    this.#profile = profileOf(lang);
    this.#vocabulary = new Vocabulary(store);
    this.#translated = new TranslatedSenses(this.#vocabulary, lang);
  }

  match(word: ListedWord): Match | undefined {
    const spelling = word.text.replaceAll('’', "'");
    const match = this.#matchSpelling({ ...word, text: spelling });
    if (match || this.kind !== 'list') return match;
    const headword = spelling.replace(AFTER_HEADWORD, '').trim();
    if (headword !== spelling && headword !== '') return this.match({ ...word, text: headword });
    // Lists often give "to run", "il cane" or "l'acqua".
    const [, particle = '', rest = ''] = /^(\p{L}+)[' ] ?(.+)$/u.exec(spelling) ?? [];
    if (!this.#profile.functionWords.has(particle.toLowerCase())) return undefined;
    return this.#matchSpelling({
      ...word,
      text: rest,
      pos: word.pos ?? (particle === 'to' ? 'v' : undefined),
    });
  }

  #matchSpelling(listed: ListedWord): Match | undefined {
    const { ili, translations = [] } = listed;
    const groups = chooseReadings(listed, this.#readingsOf(listed), this.kind, this.#profile);
    const wanted = ili === undefined && this.kind === 'list' ? termsIn(translations) : [];
    const translated = this.#translatedSense(groups, wanted);
    if (translated) return { term: translated };
    const term = this.#usualSense(groups, ili);
    return term && { term, lacksTranslation: wanted.length > 0 };
  }

  #readingsOf({ text, pos }: ListedWord): Reading[] {
    // `match` takes an article off itself, once the whole has failed, so that the rest is read as it is written.
    const lemmatizer = splitLeadingWord(text, this.language) ? false : undefined;
    const readings =
      this.#readings.get(`${pos} ${text}`) ??
      this.#wordnet.lookup(text, { pos: pos && basePos(pos), lemmatizer }).map(
        ({ word }): Reading => ({
          entry: word.key,
          lemma: word.lemma,
          pos: basePos(word.pos),
          rank: this.#rankOf(word.key),
        }),
      );
    this.#readings.set(`${pos} ${text}`, readings);
    return readings;
  }

  /** The likeliest sense that has the first translation, or failing that a later one. */
  #translatedSense(groups: readonly Reading[][], wanted: readonly string[]): Term | undefined {
    for (const translation of wanted) {
      for (const readings of groups) {
        const concept = this.#conceptsOf(readings).find((one) => this.#translated.means(translation, one));
        if (concept) return { word: (readings[0] as Reading).lemma, concept };
      }
    }
    return undefined;
  }

  /** The commonest first. */
  #conceptsOf(readings: readonly Reading[]): Key[] {
    const entries = readings.map(({ entry }) => entry);
    const concepts =
      this.#concepts.get(`${entries}`) ??
      this.#vocabulary
        .sensesOf(entries)
        .sort((one, other) => Number(other.isMarked) - Number(one.isMarked))
        .map(({ concept }) => concept);
    this.#concepts.set(`${entries}`, concepts);
    return concepts;
  }

  #usualSense(groups: readonly Reading[][], ili: string | undefined): Term | undefined {
    for (const entries of groups) {
      const { lemma, pos: found } = entries[0] as Reading;
      const isModal = ili === undefined && this.#profile.isModal(lemma, found);
      // Whoever lists "potere" may mean the noun, but in a text the verb is far likelier.
      if (this.kind !== 'list' && isModal) return undefined;
      const sense = isModal ? undefined : this.#senseOf(entries, ili);
      if (sense) return sense.isWanted ? { word: lemma, concept: sense.concept } : undefined;
    }
    return undefined;
  }

  #rankOf(entry: Key): number | undefined {
    if (!this.#ranks.has(entry)) {
      const rank = this.store.object(entry, lg('frequencyRank'));
      this.#ranks.set(entry, rank ? Number(textOf(rank)) : undefined);
    }
    return this.#ranks.get(entry);
  }

  /** A text has many forms of one word, so each word's sense is chosen once. */
  #senseOf(readings: readonly Reading[], ili: string | undefined): Sense | undefined {
    const entries = readings.map(({ entry }) => entry);
    const name = `${entries} ${ili}`;
    if (!this.#senses.has(name)) {
      const { concept } =
        (ili === undefined
          ? this.#vocabulary.commonestSense(entries)
          : this.#vocabulary.sensesOf(entries).find((sense) => sense.concept === iliKey(ili))) ?? {};
      const isWanted =
        this.kind === 'list' ||
        concept === undefined ||
        this.#vocabulary.isSuitable(readings[0]?.lemma ?? '', this.language, concept);
      this.#senses.set(name, concept === undefined ? undefined : { concept, isWanted });
    }
    return this.#senses.get(name);
  }
}
