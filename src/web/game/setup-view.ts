import { message, type Phrase } from '../../base/messages/phrase.js';
import type { Translator } from '../../base/messages/translator.js';
import { listDecks } from '../../decks/stored-decks.js';
import { KINDS } from '../../quiz/kinds/registry.js';
import type { Setup } from '../../quiz/setup/plan.js';
import type { Store } from '../../store/store.js';
import { hasStarter } from '../../teaching/vocabulary/starter.js';
import { deckTitle, messageOr, topicName } from '../languages/names.js';
import type { PageView } from '../pages/pages.js';
import { findTableKind, type SetupForm, tableKind } from './setup-form.js';

/** What the size of a category counts, where that is not words. */
const UNITS: Readonly<Record<string, string>> = { topics: 'topics', media: 'decks', own: 'decks' };

interface Offer {
  value: string;
  label: Phrase;
  size: Phrase | undefined;
  isChosen: boolean;
}

function toOffers(
  counts: Iterable<readonly [value: string | undefined, count?: number | undefined]>,
  chosen: string | undefined,
  labelOf: (value: string) => Phrase,
  units: typeof UNITS = {},
): Offer[] {
  return [...counts].map(([value = '', count]) => ({
    value,
    label: labelOf(value),
    size: count === undefined ? undefined : message(`game.size.${units[value] ?? 'words'}`, { count }),
    isChosen: value === (chosen ?? ''),
  }));
}

function languageOffers(t: Translator, tags: readonly string[], chosen: string): Offer[] {
  const sorted = tags.toSorted((one, other) => t.compare(t.languageLabel(one), t.languageLabel(other)));
  return toOffers(
    sorted.map((tag) => [tag]),
    chosen,
    (tag) => t.languageLabel(tag),
  );
}

function kindOffers({ kinds, selection }: Setup, form: SetupForm): Offer[] {
  const chosen = findTableKind(form) === selection.kind ? tableKind(selection.kind) : selection.kind;
  const counts = [...kinds].flatMap(([kind, words]) =>
    [kind, ...(KINDS[kind].view.hasTable ? [tableKind(kind)] : [])].map((name) => [name, words] as const),
  );
  return toOffers(counts, chosen, (kind) => message(`game.kind.${kind}`));
}

export function setupView(t: Translator, store: Store, setup: Setup | undefined, form: SetupForm): PageView {
  const page = { title: message('layout.section.play'), summary: message('game.setup.summary') };
  if (setup === undefined) return page;
  const { selection, decks, topics, unconfirmed } = setup;
  const titles = setup.ownTitles ?? new Map(listDecks(store).map((deck) => [deck.id, deckTitle(deck)]));
  const field = (name: string, offers: Offer[]): { name: string; legend: Phrase; offers: Offer[] } => ({
    name,
    legend: message(`game.field.${name}`),
    offers,
  });
  const lists = [
    field(
      'deck',
      toOffers(decks, selection.deck, (id) => titles.get(id) ?? message('game.setup.everything')),
    ),
    field('topic', toOffers(topics, selection.topic, topicName)),
  ];
  const lengths = setup.lengths.map((length): [string] => [String(length)]);
  return {
    ...page,
    hasCourse: hasStarter(store, selection.target),
    setup: {
      languages: [
        field('source_language', languageOffers(t, setup.sources, selection.source)),
        field('target_language', languageOffers(t, setup.targets, selection.target)),
      ],
      category: field(
        'category',
        toOffers(setup.categories, setup.category, (name) => message(`deck.category.${name}`), UNITS),
      ),
      lists: lists.filter(({ offers }) => offers.some(({ value }) => value !== '')),
      groups: [
        field('kind', kindOffers(setup, form)),
        field(
          'pos',
          toOffers(setup.classes, selection.pos, (pos) => message(`game.class.${pos}`)),
        ),
        field(
          'difficulty',
          toOffers(setup.difficulties, selection.difficulty, (band) =>
            messageOr(`game.difficulty.${band}`, band),
          ),
        ),
        field('rounds', toOffers(lengths, String(setup.rounds), String)),
      ].filter(({ offers }) => offers.length > 0),
      distractors: form.distractors,
      unconfirmed:
        unconfirmed.length > 0 &&
        message('game.setup.unconfirmed', {
          languages: { list: unconfirmed.map((language) => ({ language })) },
        }),
    },
  };
}
