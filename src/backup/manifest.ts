import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { z } from 'zod';

export const MANIFEST_NAME = 'lemongrove-backup.json';
export const BACKUP_FORMAT = 1;
export const MEMBERS = ['lexicon.sqlite', 'state.sqlite'] as const;

/** The first member of a backup, which is a plain tar file. */
export const manifestSchema = z.object({
  format: z.int(),
  version: z.string(),
  created: z.string(),
  files: z.array(z.object({ name: z.enum(MEMBERS), bytes: z.int(), sha256: z.string() })).min(1),
});

export type Manifest = z.infer<typeof manifestSchema>;

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}
