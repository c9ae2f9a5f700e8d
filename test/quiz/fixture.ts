import { addSources } from '../../src/ingest/add.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { openStore } from '../support/stores.js';

// A wordnet of traps, in English and Italian. Columns: id, English words, Italian words, definition, extras.
// An extra is a relation (`hypernym=dog`), an example (`"…"`), a corpus count (`count=9`) or `gap`.
const ROWS = `
n animal   | animal | animale | a living thing that moves | count=9
n dog      | dog, hound | cane | a pet that barks | hypernym=animal | count=9 | "the dogs barked all night"
n puppy    | puppy | cucciolo | a pet that is still young | hypernym=dog
n cat      | cat | gatto | a pet that purrs | hypernym=animal | "one cat chased two cats away"
n horse    | horse | cavallo | a horse is what people ride | hypernym=animal | "it galloped over the field"
n sheep    | sheep | pecora | a beast kept for wool | hypernym=animal | "we saw a sheep on the hill"
n tortoise | tortoise | tartaruga | a slow reptile of the land | hypernym=animal | count=4
n turtle   | turtle | tartaruga, testuggine | a slow reptile of the sea | hypernym=animal | count=4
n sofa     | sofa | divano | a soft seat for several people
n settee   | settee | canapè | a soft seat for several people
n book     | book | libro | printed pages in a cover | count=9 | "she read two books last week"
n omasum   | omasum | libro | the third stomach of a cow
n bank     | bank | banca | a firm that keeps money | count=9
n shore    | shore, bank | riva | the land along a river
n chap     | man | uomo | an adult male person | count=9
n soldier  | man | militare | one who serves as a militare | count=8
n egg      | egg | uovo | what a hen lays | hypernym=hen | "boil an egg for me"
n hen      | hen | gallina | a female farm bird | hypernym=egg
n helium   | He | He | a very light gas
n rome     | rome | roma | the capital on the Tiber | instance_hypernym=city
n city     | city | città | a very large town | "they left their cities behind"
n slur     | ethnic slur | - | a remark against a people
n marked   | grockle | forestiero | a visitor from elsewhere | exemplifies=slur
n glossed  | numpty | babbeo | offensive term for a slow person
n jam      | brunch | pasto tardo | a late morning meal | gap
n cart     | cart | carro | a vehicle that is pulled | mero_part=wheel | mero_part=axle | hypernym=vehicle
n vehicle  | vehicle | veicolo | a means of transport | mero_part=seat
n wheel    | wheel | ruota | a round frame that turns | mero_part=spoke
n axle     | axle | assale | a rod on which things turn
n seat     | seat | sedile | a place to sit
n spoke    | spoke | raggio | a rod from hub to rim
n table    | table | tavolo | furniture with a flat top | "lay the tables for lunch"
n window   | window | finestra | an opening for light | "all the windows were open"
n garden   | garden | giardino | ground for flowers | "the garden was in bloom"
n bread    | bread | pane | food baked from flour
n cloud    | cloud | nuvola | white vapour in the sky | "dark clouds hid the sun"
n apple    | apple | mela | a round orchard fruit
n uncle    | uncle | zio | a brother of a parent
n water    | water | acqua | what rain is made of
a big      | big | grande | above the usual size
s huge     | huge | enorme | very great in size | similar=big
s vast     | vast | vasto | very great in extent | similar=big
a red      | red | rosso | of the colour of blood
a wet      | wet | bagnato | covered with liquid
a slow     | slow | lento | taking a long time
a sweet    | sweet | dolce | tasting of sugar
v speak    | speak | parlare | say words aloud
v go       | go | andare | move to another place
v sleep    | sleep | dormire | rest with closed eyes
`;

const CONCEPTS = ROWS.trim()
  .split('\n')
  .map((row, index) => {
    const [name = '', en = '', it = '', definition = '', ...extras] = row
      .split('|')
      .map((cell) => cell.trim());
    const [pos = '', id = ''] = name.split(' ');
    // A third language has made-up words, and no definitions either.
    const words = { en: en.split(', '), it: it === '-' ? [] : it.split(', '), nl: [`nl${id}`] };
    return { id, pos, ili: `i${900_001 + index}`, words, definition, extras };
  });

function toLexicon(language: 'en' | 'it' | 'nl') {
  const entries = new Map<string, string[]>();
  // The Italian senses come last first, so that the first sense of "libro" is the stomach.
  for (const { id, pos, words, extras } of language === 'en' ? CONCEPTS : CONCEPTS.toReversed()) {
    for (const [place, word] of words[language].entries()) {
      const count =
        language === 'en' && place === 0 && extras.find((extra) => extra.startsWith('count='))?.slice(6);
      const lemma = `writtenForm="${word}" partOfSpeech="${pos.replace('s', 'a')}"`;
      const gap = language === 'it' && extras.includes('gap') ? ' lexicalized="false"' : '';
      const sense = `<Sense id="${language}-${id}-${place}" synset="${language}-${id}"${gap}>${count ? `<Count>${count}</Count>` : ''}</Sense>`;
      entries.set(lemma, [...(entries.get(lemma) ?? []), sense]);
    }
  }
  const synsets = CONCEPTS.map(({ id, pos, ili, definition, extras }) => {
    const relations = extras.flatMap((extra) => {
      const [, name, target] = /^(?!count)(\w+)=(\w+)$/.exec(extra) ?? [];
      return name ? `<SynsetRelation relType="${name}" target="en-${target}"/>` : [];
    });
    const examples = extras
      .filter((extra) => extra.startsWith('"'))
      .map((text) => `<Example>${text.slice(1, -1)}</Example>`);
    const content =
      language === 'en' ? [`<Definition>${definition}</Definition>`, ...relations, ...examples] : [];
    return `<Synset id="${language}-${id}" ili="${ili}" partOfSpeech="${pos}">${content.join('')}</Synset>`;
  });
  const lexicalEntries = [...entries].map(
    ([lemma, senses], index) =>
      `<LexicalEntry id="${language}-w${index}"><Lemma ${lemma}/>${senses.join('')}</LexicalEntry>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.1.dtd">
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
<Lexicon id="${language}" label="Traps" language="${language}" email="a@example.org" license="CC0" version="1">
${[...lexicalEntries, ...synsets].join('\n')}
</Lexicon></LexicalResource>`;
}

export const trapFile = (language: 'en' | 'it' | 'nl') => scratchFile(`${language}.xml`, toLexicon(language));

/** With `copyOfEnglish`, the English lexicon is there a second time under that id. */
export async function trapDataDir(copyOfEnglish?: string) {
  const dataDir = scratchFolder();
  const store = openStore(dataDir);
  await addSources(store, [trapFile('en'), trapFile('it')]);
  if (copyOfEnglish) await addSources(store, [trapFile('en')], { as: copyOfEnglish });
  store.close();
  return dataDir;
}
