import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import { MeaningFinder } from '../../teaching/vocabulary/meanings.js';

/**
 * Meanings that one everyday word covers in some language, by their English words; model-labelled.
 * A small lexicon has Italian "presto" only for "early", so nothing in it says that "soon" is right too.
 */
const DOUBLE_MEANINGS: readonly (readonly string[])[] = [
  'early soon', // presto
  'still again always', // encore, toujours
  'then later afterwards', // poi, luego
  'slowly quietly', // piano
  'time weather', // tempo
  'time hour', // heure
  'afternoon evening', // tarde
  'evening night', // noche
  'woman wife', // femme
  'man husband', // Mann
  'girl daughter', // fille
  'nephew niece grandson granddaughter grandchild', // nipote
  'finger toe', // dedo
  'neck throat', // Hals
  'skin leather fur', // pelle, piel
  'tongue language', // lingua
  'clock watch', // Uhr
  'history story', // storia
  'sky heaven', // cielo
  'roof ceiling', // techo
  'floor ground', // suelo
  'ladder stairs', // scala
  'leaf sheet', // hoja
  'wood forest', // bois
  'paper card map menu letter', // carta, Karte
  'money silver', // argent
  'dream sleep', // sueño
  'luck happiness', // Glück
  'castle lock', // Schloss
  'bank bench', // banco
  'bag pocket', // Tasche
  'ice ice_cream mirror', // glace
  'kitchen stove', // cocina
  'desk office', // bureau
  'hope wait expect', // esperar
  'want love like', // querer, aimer
  'learn teach', // apprendre
  'lend borrow', // leihen
  'do make', // fare
  'hear feel smell', // sentire
  'touch play ring', // tocar, suonare
  'carry wear bring', // portare
  'earn win deserve', // gagner, verdienen
  'lose miss', // perdere
  'fly steal', // voler
  'safe sure', // sicuro
  'foreign strange', // fremd
  'big tall', // grand
  'short low small', // bajo, petit
  'hot warm', // caldo
  'sweet soft', // doux
  'strong loud', // forte
  'ready clever', // listo
  'hello goodbye good_morning good_evening good_night', // ciao, bonjour, buenas noches
  "please you're_welcome sorry excuse_me welcome", // bitte, prego, pardon
  'nice_to_meet_you hello welcome', // piacere
  'yes if', // si
  'when if', // wenn
  'why because', // perché
  'what which how who', // che, quel, qui
  'in on between', // en, tra
  'for during until', // pendant, per
  'everything everyone', // tutto, tutti
  'nobody someone', // personne
  'he she they you this', // lei, sie, ce
  'but although', // aunque
].map((words) => words.split(' ').map((word) => word.replaceAll('_', ' ')));

/** For each of those, every concept of its English words. */
export function readDoubleMeanings(store: Store): Set<Key>[] {
  const finder = new MeaningFinder(store, 'en', new Map());
  return DOUBLE_MEANINGS.map(
    (words) => new Set(words.flatMap((word) => finder.meaningsOf(word)).map(({ concept }) => concept)),
  );
}
