import { type Command, InvalidArgumentError } from 'commander';
import { LemongroveError } from '../../base/errors.js';
import { parsePos } from '../../rdf/parts-of-speech.js';
import type { Filter } from '../../wordnet/options.js';
import type { Wordnet } from '../../wordnet/wordnet.js';
import { inform, withStore } from '../context.js';
import { print, printJson } from '../output.js';
import { baseSetting, encodingSetting, languageTag, wholeNumber } from '../settings/values.js';
import type { DisplayOptions } from './lookup-display.js';

interface CommonFlags {
  lexicon?: string;
  baseUrl: string;
  json?: boolean;
}

interface LookupFlags extends CommonFlags, DisplayOptions {
  lang?: string;
  pos?: string;
  forms: boolean;
  normalize: boolean;
  lemmatize: boolean;
}

export function registerLookupCommands(program: Command): void {
  program
    .command('lookup')
    .description('show the senses of a word')
    .argument('<word...>', 'a word or phrase, in any inflection')
    .option('--lang <tag>', 'only words of this language', languageTag)
    .option('--lexicon <specifier>', 'only words of these lexicons')
    .option('--pos <pos>', 'only this part of speech, as a letter or a word', partOfSpeech)
    .option('--hypernyms', 'show what each sense is a kind of')
    .option('--hyponyms', 'show its kinds')
    .option('--meronyms', 'show its parts, members and substances')
    .option('--holonyms', 'show what it is part of')
    .option('--depth <links>', 'how far the trees go (default: to their ends)', wholeNumber(1))
    .option('--to <tag>', 'translate into this language', languageTag)
    .option('--no-forms', 'search lemmas only')
    .option('--no-normalize', 'mind case and accents')
    .option('--no-lemmatize', 'do not undo inflection by rule, nor take off an article')
    .option('--json', 'report as JSON')
    .addOption(baseSetting())
    .action((words: string[], flags: LookupFlags, command: Command) =>
      lookup(words.join(' '), flags, command),
    );

  program
    .command('compare')
    .description('show the path between two senses, and how similar they are')
    .argument('<ref>', 'an id, IRI, dog.n.01, dog#1, dog#n#1, sense key, offset or ILI id')
    .argument('<ref>', 'another')
    .option('--lexicon <specifier>', 'where to look for both')
    .option('--simulate-root', 'join all taxonomies under one root')
    .option('--json', 'report as JSON')
    .addOption(baseSetting())
    .action(compareRefs);

  registerWeightCommands(program.command('ic').description('information content, for res, jcn and lin'));
}

function partOfSpeech(text: string): string {
  if (parsePos(text)) return text;
  throw new InvalidArgumentError('Expected n, v, a, r, or noun, verb, adjective, adverb.');
}

async function lookup(text: string, flags: LookupFlags, command: Command): Promise<void> {
  const [{ Wordnet }, display] = await Promise.all([
    import('../../wordnet/wordnet.js'),
    import('./lookup-display.js'),
  ]);
  const { lexicon, lang, pos, forms, normalize, to } = flags;
  await withStore(command, (store) =>
    store.snapshot(() => {
      const wordnet = new Wordnet(store, { base: flags.baseUrl });
      requireLanguages(wordnet, [to, lang]);
      const filter = { lexicon, lang, pos };
      const matches = wordnet.lookup(text, {
        ...filter,
        forms,
        normalize,
        lemmatizer: flags.lemmatize && undefined,
      });
      if (flags.json) printJson({ results: matches.map((match) => display.matchToJson(match, flags)) });
      else if (matches.length > 0)
        print(matches.map((match) => display.formatMatch(match, flags)).join('\n\n'));
      else
        throw new LemongroveError('not-found', `No word matches "${text}".${advise(wordnet, text, filter)}`);
    }),
  );
}

/** What to look up in place of a text that is no word. */
function advise(wordnet: Wordnet, text: string, filter: Filter): string {
  const named = wordnet.findSynset(text, filter)?.lemmas() ?? [];
  if (named.length > 0) return ` It names a synset, whose words are: ${named.join(', ')}.`;
  const near = new Set(wordnet.didYouMean(text, filter).map(({ lemma }) => lemma));
  return near.size > 0 ? ` Did you mean: ${[...near].join(', ')}?` : '';
}

/** Refuses a language that no lexicon is in, naming those that there are. */
function requireLanguages(wordnet: Wordnet, wanted: readonly (string | undefined)[]): void {
  const installed = new Set(wordnet.lexicons().map(({ language }) => language));
  if (installed.size === 0) {
    throw new LemongroveError('not-found', 'No lexicon is installed. Try: lemongrove add pwn starter');
  }
  const missing = wanted.find((lang) => wordnet.lexicons({ lang }).length === 0);
  if (missing === undefined || installed.has('und') || installed.has('mul')) return;
  throw new LemongroveError(
    'not-found',
    `No lexicon is in "${missing}". Installed: ${[...installed].join(', ')}.`,
  );
}

async function compareRefs(
  a: string,
  b: string,
  flags: CommonFlags & { simulateRoot?: boolean },
  command: Command,
): Promise<void> {
  const { Wordnet } = await import('../../wordnet/wordnet.js');
  const { compare } = await import('../../wordnet/taxonomy/similarity.js');
  const { viewComparison } = await import('../../wordnet/json-views.js');
  const { formatComparison } = await import('./lookup-display.js');
  await withStore(command, (store) =>
    store.snapshot(() => {
      const wordnet = new Wordnet(store, { base: flags.baseUrl });
      requireLanguages(wordnet, []);
      const ends = [wordnet.synset(a, flags), wordnet.synset(b, flags)] as const;
      const comparison = compare(...ends, flags);
      if (flags.json) printJson(viewComparison(comparison));
      else print(formatComparison(ends, comparison));
    }),
  );
}

function registerWeightCommands(ic: Command): void {
  ic.command('add')
    .description('keep weights with a lexicon, in place of its own counts')
    .argument('<file>', 'weights as WordNet::Similarity and NLTK have them, such as ic-semcor.dat')
    .requiredOption('--lexicon <id>', 'the lexicon that they are for')
    .option('--corpus', 'the file is running text, whose words are to be counted')
    .addOption(encodingSetting())
    .option('--json', 'report as JSON')
    .action(async (file: string, flags: { lexicon: string; json?: boolean }, command: Command) => {
      const { addWeights } = await import('../../ingest/weights.js');
      const result = await withStore(command, (store) => addWeights(store, file, flags));
      for (const warning of result.warnings) inform(command, warning);
      if (flags.json) printJson(result);
      else print(`Added weights for ${result.synsets.toLocaleString('en')} synsets of ${result.lexicon}`);
    });

  ic.command('remove')
    .description("go back to a lexicon's own counts")
    .requiredOption('--lexicon <id>', 'the lexicon whose weights are to go')
    .action(async ({ lexicon }: { lexicon: string }, command: Command) => {
      const { removeWeights } = await import('../../ingest/weights.js');
      print(`Removed the weights of ${await withStore(command, (store) => removeWeights(store, lexicon))}`);
    });
}
