import type { Command } from 'commander';
import type { AddResult } from '../../ingest/add.js';
import type { AddedSupplement } from '../../teaching/supplements/results.js';
import { counted } from '../../validation/names.js';
import { describeAdded, runAddition, skipInvalidOption, toJsonResult } from '../adding.js';
import { print, printJson } from '../output.js';
import { addSourceFlags, type SourceFlags, toSourceOptions } from '../settings/sources.js';
import { repeatable } from '../settings/values.js';

interface AddFlags extends SourceFlags {
  replace?: boolean;
  skipInvalid?: boolean;
  shapes?: string[];
  json?: boolean;
}

export function registerAdd(program: Command): void {
  const add = program
    .command('add')
    .description('add wordnets, word lists and supplements, validated, in one transaction')
    .argument('<source...>', 'files, folders, archives, addresses, project names, or - for stdin')
    .option(
      '--replace',
      'allow replacing a lexicon by one with another label, or a list by one that lacks a language',
    )
    .addOption(skipInvalidOption())
    .option('--shapes <file>', 'more SHACL shapes to check, in Turtle', repeatable)
    .option('--json', 'report as JSON');
  addSourceFlags(add).action(async (sources: string[], flags: AddFlags, command: Command) => {
    const { addSources } = await import('../../ingest/add.js');
    const result = await runAddition(command, (store, onProgress) =>
      addSources(store, sources, { ...toSourceOptions(flags), shapeFiles: flags.shapes, onProgress }),
    );
    if (flags.json) printJson(toJsonResult(result));
    else printResult(result);
  });
}

function printResult({ lexicons, graphs, supplements = [] }: AddResult): void {
  for (const lexicon of lexicons) print(describeAdded(lexicon));
  for (const { id, triples } of graphs) print(`Added the graph ${id} with ${counted(triples, 'triple')}`);
  for (const supplement of supplements) print(describeSupplement(supplement));
}

function describeSupplement({ id, rows, matched, unmatched, lexicons }: AddedSupplement): string {
  const added = `Added the supplement ${id} with ${counted(rows, 'row')}`;
  if (lexicons.length === 0)
    return `${added}: 0 matched, since no lexicon is in its language. It will annotate those that you add`;
  return `${added}: ${matched.toLocaleString('en')} matched an entry of ${lexicons.join(', ')}, and ${unmatched.toLocaleString('en')} did not`;
}
