import { type Message, message, type Phrase } from '../../../base/messages/phrase.js';

export interface RelationName {
  /** Reads on from the word: "dog", "Is a kind of", "canine". */
  name: Phrase;
  explanation: Message;
}

// In the order in which pages show them: taxonomy, parts, opposites, events, word formation, usage, roles.
const RELATIONS = `hypernym instance_hypernym hyponym instance_hyponym mero_part holo_part mero_member
  holo_member mero_substance holo_substance mero_location holo_location mero_portion
  holo_portion meronym holonym antonym anto_gradable anto_simple anto_converse similar also
  eq_synonym ir_synonym attribute entails is_entailed_by causes is_caused_by subevent
  is_subevent_of be_in_state state_of in_manner manner_of derivation pertainym participle
  feminine has_feminine masculine has_masculine young has_young diminutive has_diminutive
  augmentative has_augmentative metaphor has_metaphor metonym has_metonym simple_aspect_ip
  simple_aspect_pi secondary_aspect_ip secondary_aspect_pi domain_topic has_domain_topic
  domain_region has_domain_region exemplifies is_exemplified_by classifies classified_by
  restricts restricted_by role involved co_role by_means_of undergoer material event
  property state uses destination body_part vehicle other`.split(/\s+/);

const ROLES = 'agent patient instrument result location direction source_direction target_direction'.split(
  ' ',
);

const NAMES = new Map<string, RelationName>(
  RELATIONS.map((relation) => [
    relation,
    { name: message(`relation.${relation}.name`), explanation: message(`relation.${relation}.about`) },
  ]),
);

// The roles in an event come in regular families: agent, involved_agent, co_agent_patient and so on.
for (const role of ROLES) {
  const [name, gloss] = [message(`role.${role}.name`), message(`role.${role}.gloss`)];
  NAMES.set(role, { name, explanation: message('roles.about', { gloss }) });
  NAMES.set(`involved_${role}`, {
    name: message('roles.involved.name', { name }),
    explanation: message('roles.involved.about', { gloss }),
  });
  for (const other of ROLES) {
    NAMES.set(`co_${other}_${role}`, {
      name: message('roles.alongside.name', { name }),
      explanation: message('roles.alongside.about', { gloss, other: message(`role.${other}.name`) }),
    });
  }
}

const POSITIONS = new Map([...NAMES.keys()].map((relation, position) => [relation, position]));

export function nameRelation(relation: string): RelationName {
  return (
    NAMES.get(relation) ?? { name: relation.replaceAll('_', ' '), explanation: message('relations.own') }
  );
}

export function compareRelations(one: string, other: string): number {
  return (POSITIONS.get(one) ?? POSITIONS.size) - (POSITIONS.get(other) ?? POSITIONS.size);
}
