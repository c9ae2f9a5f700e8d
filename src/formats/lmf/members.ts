import type { EntryRecord, ExternalEntryRecord, SynsetRecord } from '../records.js';
import type { Faults } from './faults.js';
import { splitIds } from './grammar.js';
import { noteWritten } from './parts.js';

/** A sense, and the one that came before it in the same synset. A chain is smaller than a growing array. */
interface Member {
  entry: string;
  sense: string;
  previous: Member | undefined;
}

/**
 * Gives each synset its senses in order. `members` may list senses, list entries or be absent; senses that it
 * does not list follow in the file's order.
 */
export class Members {
  readonly #last = new Map<string, Member>();
  /** Synsets that came before some of their entries. */
  #early: [synset: SynsetRecord, attribute: string | undefined][] = [];
  #hasEntries = false;

  constructor(
    private readonly faults: Faults,
    private readonly send: (synset: SynsetRecord) => void,
  ) {}

  addEntry({ id: entry, senses }: EntryRecord | ExternalEntryRecord): void {
    this.#hasEntries = true;
    for (const { id: sense, synset } of senses) {
      this.#last.set(synset, { entry, sense, previous: this.#last.get(synset) });
    }
  }

  addSynset(synset: SynsetRecord, attribute: string | undefined): void {
    const { members, strangers } = this.#arrange(synset.id, attribute);
    if (this.#hasEntries && strangers.length === 0) this.#complete(synset, members, attribute);
    else this.#early.push([synset, attribute]);
  }

  /** Called at the end of each lexicon. */
  finish(): void {
    for (const [synset, attribute] of this.#early) {
      const { members, strangers } = this.#arrange(synset.id, attribute);
      for (const id of strangers) {
        const message = `${synset.id} lists ${id} as a member, but no such word of this lexicon has that synset.`;
        this.faults.report('W014', synset.line, message, synset.id);
      }
      this.#complete(synset, members, attribute);
    }
    this.#early = [];
    this.#last.clear();
    this.#hasEntries = false;
  }

  #arrange(synset: string, attribute = ''): { members: Member[]; strangers: string[] } {
    const inFileOrder: Member[] = [];
    for (let member = this.#last.get(synset); member; member = member.previous) inFileOrder.push(member);
    inFileOrder.reverse();
    const listed = splitIds(attribute);
    if (
      listed.length === inFileOrder.length &&
      inFileOrder.every((member, at) => isNamed(member, listed[at]))
    ) {
      return { members: inFileOrder, strangers: [] };
    }
    const byId = new Map<string, Member>();
    for (const member of inFileOrder) {
      if (!byId.has(member.entry)) byId.set(member.entry, member);
      byId.set(member.sense, member);
    }
    return {
      members: [...new Set([...listed.flatMap((id) => byId.get(id) ?? []), ...inFileOrder])],
      strangers: listed.filter((id) => !byId.has(id)),
    };
  }

  #complete(synset: SynsetRecord, members: Member[], attribute: string | undefined): void {
    this.#last.delete(synset.id);
    synset.members = members.map(({ sense }) => sense);
    if (attribute && attribute !== synset.members.join(' ')) {
      if (attribute === members.map(({ entry }) => entry).join(' ')) synset.membersAsEntries = true;
      else noteWritten(synset, 'members', attribute);
    }
    this.send(synset);
  }
}

function isNamed({ entry, sense }: Member, id: string | undefined): boolean {
  return id === sense || id === entry;
}
