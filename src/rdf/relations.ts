import type { Key } from './keys.js';
import { PREFIXES } from './vocabulary.js';

// The relations of WN-LMF 1.4, which are also their names in the `wn:` vocabulary.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Each relation beside its reverse; one that is its own reverse stands alone. */
const SHARED = `also antonym similar anto_gradable anto_simple anto_converse
  domain_region/has_domain_region domain_topic/has_domain_topic exemplifies/is_exemplified_by
  feminine/has_feminine masculine/has_masculine young/has_young
  diminutive/has_diminutive augmentative/has_augmentative`;

const BETWEEN_SYNSETS = `hypernym/hyponym instance_hypernym/instance_hyponym attribute eq_synonym ir_synonym
  holonym/meronym holo_member/mero_member holo_part/mero_part holo_substance/mero_substance
  holo_location/mero_location holo_portion/mero_portion
  causes/is_caused_by entails/is_entailed_by subevent/is_subevent_of be_in_state/state_of in_manner/manner_of
  classifies/classified_by restricts/restricted_by role/involved co_role
  agent/involved_agent patient/involved_patient result/involved_result instrument/involved_instrument
  location/involved_location direction/involved_direction
  source_direction/involved_source_direction target_direction/involved_target_direction
  co_agent_instrument/co_instrument_agent co_agent_patient/co_patient_agent co_agent_result/co_result_agent
  co_instrument_patient/co_patient_instrument co_instrument_result/co_result_instrument`;

const BETWEEN_SENSES = `derivation metaphor/has_metaphor metonym/has_metonym
  simple_aspect_ip/simple_aspect_pi secondary_aspect_ip/secondary_aspect_pi`;

const BETWEEN_SENSES_ONE_WAY = `participle pertainym agent material event instrument location by_means_of
  undergoer property result state uses destination body_part vehicle`;

const names = (text: string): string[] => words(text).flatMap((pair) => pair.split('/'));

function reverses(text: string): ReadonlyMap<string, string> {
  return new Map(
    words(text).flatMap((pair): [string, string][] => {
      const [one = '', other = one] = pair.split('/');
      return [
        [one, other],
        [other, one],
      ];
    }),
  );
}

export const SYNSET_RELATIONS: ReadonlySet<string> = new Set(names(`${BETWEEN_SYNSETS} ${SHARED} other`));

export const SENSE_RELATIONS: ReadonlySet<string> = new Set(
  names(`${SHARED} ${BETWEEN_SENSES} ${BETWEEN_SENSES_ONE_WAY} other`),
);

/** The relations that may lead from a sense to a synset. */
export const SENSE_SYNSET_RELATIONS: ReadonlySet<string> = new Set(
  words('domain_topic domain_region exemplifies other'),
);

export const SYNSET_REVERSES: ReadonlyMap<string, string> = reverses(`${BETWEEN_SYNSETS} ${SHARED}`);
export const SENSE_REVERSES: ReadonlyMap<string, string> = reverses(`${BETWEEN_SENSES} ${SHARED}`);

/** The relation that a predicate stands for, if any. */
export function relationOf(predicate: Key): string | undefined {
  const name = predicate.startsWith(PREFIXES.wn) ? predicate.slice(PREFIXES.wn.length) : '';
  return SYNSET_RELATIONS.has(name) || SENSE_RELATIONS.has(name) ? name : undefined;
}
