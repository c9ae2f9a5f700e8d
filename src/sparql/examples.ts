import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from '../base/package.js';
import { loadQuery } from './query-files.js';

export interface Example {
  /** Its file's name, without the number. */
  id: string;
  title: string;
  query: string;
}

/** The editor's examples, in the order of their file names. Each file's first line is its title, as a comment. */
export function listExamples(): Example[] {
  return readdirSync(packagePath('dist', 'sparql', 'examples'))
    .sort()
    .map((file) => {
      const name = basename(file, '.rq');
      const query = loadQuery(`sparql/examples/${name}`);
      return {
        id: name.replace(/^\d+-/, ''),
        title: query.slice('# '.length, query.indexOf('\n')).trim(),
        query,
      };
    });
}
