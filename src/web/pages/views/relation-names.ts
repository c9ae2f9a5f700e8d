export interface RelationName {
  /** Reads on from the word: "dog", "Is a kind of", "canine". */
  name: string;
  explanation: string;
}

// In the order in which pages show them: taxonomy, parts, opposites, events, word formation, usage, roles.
const NAMES: Record<string, [name: string, explanation: string]> = {
  hypernym: ['Is a kind of', 'A more general concept, as tree is to oak.'],
  instance_hypernym: ['Is an instance of', 'The class of this one thing, as river is to the Nile.'],
  hyponym: ['Kinds', 'More specific concepts, as oak is to tree.'],
  instance_hyponym: ['Instances', 'Single things of this class, as the Nile is to river.'],
  mero_part: ['Parts', 'What this is built from, as pedal is to bicycle.'],
  holo_part: ['Is part of', 'A whole that has this as a part, as bicycle is to pedal.'],
  mero_member: ['Members', 'Who or what belongs to this group, as sheep is to flock.'],
  holo_member: ['Is a member of', 'A group that this belongs to, as flock is to sheep.'],
  mero_substance: ['Is made of', 'A material of this, as flour is to bread.'],
  holo_substance: ['Goes into', 'Something made from this, as bread is to flour.'],
  mero_location: ['Places within', 'A place that lies inside this one, as oasis is to desert.'],
  holo_location: ['Lies within', 'A place that holds this one, as desert is to oasis.'],
  mero_portion: ['Portions', 'An amount taken from this, as slice is to cake.'],
  holo_portion: ['Is a portion of', 'What this is an amount of, as cake is to slice.'],
  meronym: ['Has', 'A part, member or material of this.'],
  holonym: ['Belongs to', 'A whole of which this is a part, member or material.'],
  antonym: ['Opposite', 'A contrary meaning, as wet is to dry.'],
  anto_gradable: ['Opposite by degree', 'The other end of a scale, as cold is to hot.'],
  anto_simple: ['Either-or opposite', 'What holds whenever this does not, as odd is to even.'],
  anto_converse: ['Converse', 'The same fact from the other side, as lend is to borrow.'],
  similar: ['Similar to', 'A close meaning, as damp is to wet.'],
  also: ['See also', 'A meaning that is loosely connected with this one.'],
  eq_synonym: ['Same as', 'The same concept, recorded a second time or in another lexicon.'],
  ir_synonym: ['In another register', 'The same meaning in other company, as kid is to child.'],
  attribute: ['Attribute and value', 'Joins a property and its values, such as weight and heavy.'],
  entails: ['Entails', 'What must happen too, as sleep is to snore.'],
  is_entailed_by: ['Is entailed by', 'What cannot happen without this, as snore is to sleep.'],
  causes: ['Causes', 'What this brings about, as see is to show.'],
  is_caused_by: ['Is caused by', 'What brings this about, as show is to see.'],
  subevent: ['Includes the event', 'What happens in the course of this, as pay is to buy.'],
  is_subevent_of: ['Happens during', 'A larger event that includes this, as buy is to pay.'],
  be_in_state: ['Is in the state', 'A state that defines this, as poor is to pauper.'],
  state_of: ['Is the state of', 'Who or what is in this state, as pauper is to poor.'],
  in_manner: ['Is done', 'The way in which this happens, as quickly is to rush.'],
  manner_of: ['Is the manner of', 'What happens in this way, as rush is to quickly.'],
  derivation: ['Related words', 'Words from the same root, as baker is to bake.'],
  pertainym: ['Pertains to', 'The word that this one refers back to, as moon is to lunar.'],
  participle: ['Participle of', 'The verb behind this adjective, as break is to broken.'],
  feminine: ['Female counterpart', 'The word for the female, as mare is to horse.'],
  has_feminine: ['Is the female of', 'What this is the female of, as horse is to mare.'],
  masculine: ['Male counterpart', 'The word for the male, as stallion is to horse.'],
  has_masculine: ['Is the male of', 'What this is the male of, as horse is to stallion.'],
  young: ['Young', 'The word for the young, as foal is to horse.'],
  has_young: ['Is the young of', 'What this grows into, as horse is to foal.'],
  diminutive: ['Diminutive', 'A word for a small one, as booklet is to book.'],
  has_diminutive: ['Is a diminutive of', 'What this is a small one of, as book is to booklet.'],
  augmentative: ['Augmentative', 'A word for a large one, as megacity is to city.'],
  has_augmentative: ['Is an augmentative of', 'What this is a large one of, as city is to megacity.'],
  metaphor: ['Figurative sense', 'A sense that extends this one by likeness.'],
  has_metaphor: ['Is a metaphor from', 'The sense that this one extends by likeness.'],
  metonym: ['Associated sense', 'A sense that extends this one to something that goes with it.'],
  has_metonym: ['Is a metonym from', 'The sense that this one extends by association.'],
  simple_aspect_ip: ['Perfective', 'The verb for this action as completed.'],
  simple_aspect_pi: ['Imperfective', 'The verb for this action as going on.'],
  secondary_aspect_ip: ['Secondary perfective', 'A verb for the completed action, with a shift of meaning.'],
  secondary_aspect_pi: ['Secondary imperfective', 'A derived verb for this action as going on.'],
  domain_topic: ['Topic', 'The field in which this is used, as chess is to checkmate.'],
  has_domain_topic: ['Terms in this topic', 'What is used in this field, as checkmate is to chess.'],
  domain_region: ['Region', 'Where this is used, as Scotland is to loch.'],
  has_domain_region: ['Terms from this region', 'What is used in this place, as loch is to Scotland.'],
  exemplifies: ['Usage', 'The kind of language that this is, such as slang or a trade name.'],
  is_exemplified_by: ['Examples of this usage', 'Words that are this kind of language.'],
  classifies: ['Is the classifier for', 'What is counted with this word, as cattle is to head.'],
  classified_by: ['Classifier', 'The word that this is counted with, as head is to cattle.'],
  restricts: ['Is said of', 'The only things that this can describe.'],
  restricted_by: ['Is described by', 'A word that can describe only such things.'],
  role: ['Takes part', 'An event in which this typically has a role.'],
  involved: ['Involves', 'Who or what typically takes part in this event.'],
  co_role: ['Occurs with', 'Another participant in the same kind of event.'],
  by_means_of: ['Means', 'Joins an action and the means by which it is done.'],
  undergoer: ['Undergoer', 'Joins an action and what it is done to.'],
  material: ['Material', 'Joins an action and the substance that it uses.'],
  event: ['Event', 'Joins a verb and the noun for its happening.'],
  property: ['Property', 'Joins an action and the quality that goes with it.'],
  state: ['State', 'Joins an action and the condition that goes with it.'],
  uses: ['Uses', 'Joins an action and something that it makes use of.'],
  destination: ['Destination', 'Joins an action and the place where it ends.'],
  body_part: ['Body part', 'Joins an action and the part of the body that does it.'],
  vehicle: ['Vehicle', 'Joins an action and the vehicle that it is done with.'],
  other: ['Otherwise related', 'A relation that the standard list does not name.'],
};

// The roles in an event come in regular families: agent, involved_agent, co_agent_patient and so on.
const ROLES: Record<string, [name: string, gloss: string]> = {
  agent: ['Doer', 'who does it'],
  patient: ['Affected', 'what it is done to'],
  instrument: ['Instrument', 'what it is done with'],
  result: ['Result', 'what comes of it'],
  location: ['Place', 'where it happens'],
  direction: ['Direction', 'which way it goes'],
  source_direction: ['Starting point', 'where it starts'],
  target_direction: ['End point', 'where it ends'],
};

for (const [role, [name, gloss]] of Object.entries(ROLES)) {
  NAMES[role] = [name, `Joins an action and ${gloss}.`];
  NAMES[`involved_${role}`] = [`${name} involved`, `Joins an action and ${gloss}, from the other side.`];
  for (const other of Object.keys(ROLES)) {
    NAMES[`co_${other}_${role}`] = [`${name} alongside`, `In an event with this as its ${other}, ${gloss}.`];
  }
}

const POSITIONS = new Map(Object.keys(NAMES).map((relation, position) => [relation, position]));

export function nameRelation(relation: string): RelationName {
  const [name, explanation] = (POSITIONS.has(relation) && NAMES[relation]) || [
    relation.replaceAll('_', ' '),
    'A relation that this lexicon defines for itself.',
  ];
  return { name, explanation };
}

export function compareRelations(one: string, other: string): number {
  return (POSITIONS.get(one) ?? POSITIONS.size) - (POSITIONS.get(other) ?? POSITIONS.size);
}
