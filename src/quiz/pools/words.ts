import { compareText } from '../../base/compare.js';
import { groupBy } from '../../base/grouping.js';
import { primaryLanguage } from '../../languages/language-data.js';
import type { Key } from '../../rdf/keys.js';
import { booleanLiteral, languageOf, literal, numberOf, textOf } from '../../rdf/keys.js';
import { lg } from '../../rdf/vocabulary.js';
import type { Bindings, Solution } from '../../sparql/prepared.js';
import { readCourseColumn } from '../../teaching/course/course-texts.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { isLevel } from '../../teaching/levels/cefr.js';
import { vocabularyKey } from '../../teaching/vocabulary/taught-words.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';
import { wordClassKey } from '../../teaching/vocabulary/word-class.js';
import type { PoolWord } from '../word.js';
import type { PoolExtent } from './extent.js';
import type { Source } from './source.js';

type WordRow = Solution<
  'sense' | 'word' | 'concept' | 'entry' | 'synset' | 'isPlain',
  'place' | 'confirmed' | 'secondChoice' | 'level' | 'field' | 'definition' | 'ownDefinition'
>;

/** The words that a language teaches, by concept. The best comes first. */
export async function buildWords(
  source: Source,
  language: string,
  pos: WordClass,
  extent: PoolExtent,
): Promise<Map<Key, PoolWord[]>> {
  const { store } = source;
  const words = await selectWords(source, language, pos, {
    vocabulary: vocabularyKey(language),
    ...(extent === 'starter' && { evidence: lg('Starter') }),
  });
  // One vocabulary serves all regions and scripts of a language, and each plays the words of its own lexicons.
  const lexicons = source.lexicons(language);
  const isWhole = lexicons.length === lexiconsIn(store, language).length;
  const own = new Set(isWhole ? [] : lexicons.flatMap(({ key }) => store.subjects(lg('attestedIn'), key)));
  return groupBy(words, ({ sense, concept }) => (isWhole || own.has(sense) ? concept : undefined));
}

/** The same, for a pool that is built on them. */
export async function readWords(source: Source, language: string, pos: WordClass): Promise<PoolWord[]> {
  const request = { name: 'words', parameters: [language, pos, 'all'] };
  const words = await source.read(request, () => buildWords(source, language, pos, 'all'));
  return [...words.values()].flat();
}

/** The words that are played in one deck only, by concept. */
export async function buildDeckWords(
  source: Source,
  deck: Key,
  language: string,
  pos: WordClass,
): Promise<Map<Key, PoolWord[]>> {
  return groupBy(await selectWords(source, language, pos, { vocabulary: deck }), ({ concept }) => concept);
}

async function selectWords(
  source: Source,
  language: string,
  pos: WordClass,
  bindings: Bindings,
): Promise<PoolWord[]> {
  const { store } = source;
  const rows = await source.select<WordRow>('words', { ...bindings, pos: wordClassKey(pos) });
  const isOwnLanguage = (text: Key): boolean =>
    primaryLanguage(languageOf(text) || language) === primaryLanguage(language);
  const inOrder = rows
    .filter(({ word }) => bindings.vocabulary === vocabularyKey(language) || isOwnLanguage(word))
    .sort((one, other) => numberOf(one.place) - numberOf(other.place) || compareText(one.sense, other.sense));
  const glosses = await source.remember(`glosses ${language}`, async () =>
    readCourseColumn(store, 'plainGloss', language),
  );
  const pictures = await source.remember('pictures', async () => readCourseColumn(store, 'picture'));
  // A sense comes again for each further definition.
  return [...groupBy(inOrder, ({ sense }) => sense).values()].map((ofSense): PoolWord => {
    const [{ sense, word, concept, entry, synset, level = '', field, isPlain, confirmed, secondChoice }] =
      ofSense as [WordRow];
    const definitions = ofSense.flatMap((row) => [row.ownDefinition ?? [], row.definition ?? []].flat());
    const [gloss, picture] = [glosses.get(concept), pictures.get(concept)];
    const definition = gloss ? literal(gloss, language) : (definitions.find(isOwnLanguage) ?? definitions[0]);
    return {
      text: textOf(word),
      language,
      pos,
      entry,
      sense,
      synset,
      concept,
      level: [textOf(level)].find(isLevel),
      definition:
        definition === undefined
          ? undefined
          : {
              text: textOf(definition),
              language: isOwnLanguage(definition) ? language : languageOf(definition),
            },
      ...(gloss && { hasPlainGloss: true }),
      ...(picture && { picture }),
      field: field && textOf(field),
      ...(isPlain === booleanLiteral(false) && { needsGloss: true }),
      ...(secondChoice && { isSecondChoice: true }),
      ...(confirmed === booleanLiteral(false) && { isUnconfirmed: true }),
    };
  });
}
