// The names of what Lemongrove itself provides. The store has them in English only.
import { english } from '../../base/messages/english.js';
import { message, type Phrase } from '../../base/messages/phrase.js';
import { listTopics } from '../../decks/topics.js';
import { POS_NAMES, type Pos } from '../../rdf/parts-of-speech.js';

interface NamedDeck {
  id: string;
  title: string;
  description?: string | null | undefined;
  /** A deck that someone made keeps its own title, whatever its id. */
  builtIn?: boolean | undefined;
}

const TIER = /^(.+)-core-(\d)000$/;

export function posName(pos: Pos): Phrase {
  return message(`pos.${POS_NAMES[pos]}`);
}

export function topicName(id: string): Phrase {
  return messageOr(`topic.${id}`, listTopics().find((topic) => topic.id === id)?.label ?? id);
}

export function deckTitle({ id, title, builtIn }: NamedDeck): Phrase {
  if (!builtIn) return title;
  const [, language, tier = ''] = TIER.exec(id) ?? [];
  const [size] = /(?:thousand|part)$/.exec(title) ?? [];
  if (language && size) {
    return message(`deck.tier.${size}`, { language: { language, isLabel: true }, tier });
  }
  return id.startsWith('topic-')
    ? messageOr(`topic.${id.slice('topic-'.length)}`, title)
    : messageOr(`deck.title.${id}`, title);
}

export function deckDescription({ id, description, builtIn }: NamedDeck): Phrase | undefined {
  if (!builtIn || !description) return description ?? undefined;
  const [, language] = TIER.exec(id) ?? [];
  if (language) return message('deck.tier.description', { language: { language } });
  const levels = description.match(/\b[ABC][12]\b/g);
  if (!id.startsWith('starter-') || !levels) return description;
  return message('deck.starter.description', { levels: { list: levels, type: 'disjunction' } });
}

/** A term of grammar, by its name in LexInfo (`thirdPerson`) or in plain English (`third person`). */
export function featureName(name: string): Phrase {
  const id = name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  return messageOr(`feature.${id}`, spellOut(name));
}

/** Turns `confidenceScore` into `confidence score`. */
export function spellOut(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** For a name that comes from the data, and that the catalogues may not know. */
export function messageOr(key: string, otherwise: Phrase): Phrase {
  return english().has(key) ? message(key) : otherwise;
}
