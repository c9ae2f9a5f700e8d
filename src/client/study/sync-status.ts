import { t } from '../messages/translate.js';
import { setText } from './elements.js';
import { countWaiting, sync } from './outbox.js';

/** Sends what waits, and says under the card how things stand. */
export async function syncAndReport(
  readStanding: () => { isSafe: boolean; worksOffline: boolean },
): Promise<void> {
  const { reviews = 0, suspensions = 0 } = (await sync()) ? {} : countWaiting();
  const { isSafe, worksOffline } = readStanding();
  const values = { count: reviews, where: isSafe ? 'device' : 'page' };
  const idle = worksOffline ? t('script.flashcards.saved') : '';
  setText('sync', reviews + suspensions > 0 ? t('script.flashcards.waiting', values) : idle);
}
