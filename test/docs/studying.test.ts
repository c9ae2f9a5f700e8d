import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/package.js';
import { testApp } from '../support/app.js';
import { visitor } from '../support/learners.js';
import { sharedDataDir } from '../support/stores.js';

test('every request of the studying guide gets the answer shown', async () => {
  const guide = readFileSync(packagePath('docs', 'studying.md'), 'utf8');
  const examples = [...guide.matchAll(/^```http\n(\w+) (\S+)\n(.*?)```\s+```json\n(.*?)```/gms)];
  const app = await testApp(await sharedDataDir());
  onTestFinished(() => app.close());
  const reader = visitor(app);
  expect(examples).toHaveLength(3);
  for (const [, method, url, body, answer] of examples) {
    const response = await reader.send(method as 'GET', url!, body ? JSON.parse(body) : undefined);
    expect(response.json()).toMatchObject(JSON.parse(answer!));
  }
});
