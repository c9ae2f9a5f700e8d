import { joined, message } from '../../../base/messages/phrase.js';
import type { Key } from '../../../rdf/keys.js';
import { localName } from '../../../rdf/local-name.js';
import { lexinfo } from '../../../rdf/vocabulary.js';
import type { Store } from '../../../store/store.js';
import { isHomograph } from '../../../teaching/grammar/grammar.js';
import { describeNoun, type NounDisplay } from '../../../teaching/grammar/noun-display.js';
import { readFormTables } from '../../../teaching/grammar/tables.js';
import type { Sense } from '../../../wordnet/model/sense.js';
import type { Word } from '../../../wordnet/model/word.js';
import { featureName } from '../../languages/names.js';

/** For the partials `article` and `gender`. */
export function articleView(noun: NounDisplay | null, lang: string): object | null {
  if (noun === null) return null;
  const { article, genders, hidesGender } = noun;
  return {
    lang,
    article: article && (article.endsWith("'") ? article : `${article} `),
    hiddenGender: hidesGender && joined(genders.map((gender) => message(`grammar.gender.short.${gender}`))),
  };
}

export function nounOf(store: Store, word: Word): NounDisplay | null {
  return word.pos === 'n' ? describeNoun(store, word.key) : null;
}

/** All that an entry's page says of its gender and forms. */
export function grammarView(store: Store, word: Word): object {
  const noun = nounOf(store, word);
  const bySense = word.senses().flatMap((sense) => nounInSense(store, word, sense) ?? []);
  const plurals = [noun ?? [], bySense].flat().flatMap((one) => one.plurals.map(({ text }) => text));
  const { conjugation, others } = readFormTables(store, word.key, plurals);
  // A lexicon may state a gender that has no article, such as the common one of Swedish.
  const stated = noun ? undefined : store.object(word.key, lexinfo('gender'));
  return {
    statedGender: stated && featureName(localName(stated)),
    noun: noun && { ...articleView(noun, word.lang), ...declensionView(noun, word.lang) },
    conjugation,
    otherForms: others.map(({ text, features }) => ({
      text,
      lang: word.lang,
      notes: joined(Object.values(features).map(featureName)),
    })),
  };
}

/** For a sense whose gender or plural is not that of the whole entry: "die Bank, die Bänke". */
export function senseGrammarView(store: Store, word: Word, sense: Sense): object | null {
  const noun = nounInSense(store, word, sense);
  return noun && { singular: noun.withArticle, ...declensionView(noun, word.lang) };
}

function nounInSense(store: Store, word: Word, sense: Sense): NounDisplay | null {
  if (word.pos !== 'n' || !isHomograph(word.lang, word.lemma) || nounOf(store, word)) return null;
  const synset: Key | undefined = sense.synset()?.key;
  return synset ? describeNoun(store, word.key, synset) : null;
}

function declensionView({ genders, plurals, isPluralOnly }: NounDisplay, lang: string): object {
  const names = [...genders, ...(isPluralOnly ? ['plural'] : [])];
  return {
    lang,
    gender: joined(names.map(featureName)),
    plurals: plurals.map(({ withArticle }) => withArticle).join(', '),
  };
}
