import type { Command } from 'commander';
import { LemongroveError } from '../errors.js';
import type { AddResult } from '../ingest/add.js';
import type { Finding } from '../validation/finding.js';
import { globalOptions, inform, withStore } from './context.js';
import { print, printable, printJson } from './output.js';
import { ProgressBar } from './progress.js';
import { addSourceFlags, type SourceFlags, toSourceOptions } from './source-settings.js';

interface AddFlags extends SourceFlags {
  replace?: boolean;
  skipInvalid?: boolean;
  json?: boolean;
}

export function registerAdd(program: Command): void {
  const add = program
    .command('add')
    .description('add wordnets, validated, in one transaction')
    .argument('<source...>', 'files, folders, archives, addresses or project names')
    .option('--replace', 'allow replacing a lexicon by one with another label')
    .option('--skip-invalid', 'leave out the parts that have errors, and add the rest')
    .option('--json', 'report as JSON');
  addSourceFlags(add).action(async (sources: string[], flags: AddFlags, command: Command) => {
    const { addSources } = await import('../ingest/add.js');
    const bar = new ProgressBar(globalOptions(command).quiet);
    const options = { ...toSourceOptions(flags), onProgress: bar.update };
    try {
      const result = await withStore(command, (store) => addSources(store, sources, options)).finally(() =>
        bar.clear(),
      );
      if (result.findings.length > 0) inform(command, describe(result.findings));
      if (flags.json) printJson(result);
      else printResult(result);
    } catch (error) {
      const findings =
        error instanceof LemongroveError ? (error.details.findings as Finding[] | undefined) : undefined;
      if (findings?.length) console.error(printable(describe(findings)));
      throw error;
    }
  });
}

function describe(findings: Finding[]): string {
  return findings
    .slice(0, 10)
    .map(({ code, line, message }) => `${code} ${line} ${message}`)
    .join('\n');
}

function printResult({ lexicons, graphs }: AddResult): void {
  const count = (n: number): string => n.toLocaleString('en');
  for (const { id, version, entries, senses, synsets } of lexicons) {
    print(
      `Added ${id}:${version} with ${count(entries)} entries, ${count(senses)} senses and ${count(synsets)} synsets`,
    );
  }
  for (const { id, triples } of graphs) print(`Added the graph ${id} with ${count(triples)} triples`);
}
