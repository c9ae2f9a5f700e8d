import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Flashcard } from '../../src/learners/reviews/flashcard.js';
import { stateFile } from '../../src/state/open.js';
import { testApp } from '../support/app.js';
import { DAY, visitor } from '../support/learners.js';
import { sharedDataDir } from '../support/stores.js';

test('cards learnt on WordNet 3.0 keep their words and schedules on the Open English WordNet', async () => {
  const [before, after] = [await sharedDataDir('italian'), await sharedDataDir('oewn')];
  const oldSite = await testApp(before);
  const ann = visitor(oldSite);
  const pair = 'source_language=it&target_language=en';
  const learnt: Flashcard[] = await ann.queue('&deck=en-core-1000&limit=200', pair);
  for (const daysAgo of [8, 7]) {
    const reviewedAt = Date.now() - daysAgo * DAY;
    const reviews = learnt.map(({ cardId, front }) => ({
      reviewId: randomUUID(),
      cardId,
      front,
      quality: 4,
      reviewedAt,
    }));
    await ann.send('POST', '/api/v1/reviews/batch', { reviews });
  }
  await oldSite.close();

  copyFileSync(stateFile(before), stateFile(after));
  const newSite = await testApp(after);
  const again = visitor(newSite);
  Object.assign(again.cookies, ann.cookies);
  const due: Flashcard[] = (await again.queue('&limit=1000', pair)).filter(({ dueOn }: Flashcard) => dueOn);
  const faces = (cards: Flashcard[]) =>
    cards.map(({ cardId, front, back }) => `${cardId} ${front} ${back}`).sort();
  expect(learnt).toHaveLength(200);
  expect(faces(due)).toEqual(faces(learnt));
  expect(learnt.every(({ concept }) => /\/id\/(pwn|starter-en)\//.test(concept))).toBe(true);
  // The newer wordnet has merged or dropped a few concepts.
  expect(
    due.filter(({ concept, definition }) => concept.includes('/id/oewn/') && definition).length,
  ).toBeGreaterThan(190);
  expect((await again.review(due[0]!.cardId, 4)).json().interval).toBe(15);
  await newSite.close();
});
