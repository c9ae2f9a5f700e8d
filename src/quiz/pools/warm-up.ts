import type { Quiz } from '../quiz.js';
import { listLanguages, notePrepared } from '../setup/availability.js';
import { listLanguagePairs } from '../setup/language-pairs.js';
import { planSetup } from '../setup/plan.js';
import type { PoolCache } from './pool-cache.js';

const CHECK_MILLISECONDS = 1000;

/** Prepares the game now and after every change to the store, ahead of its visitors. Gives the way to stop. */
export function keepWarm(quiz: Quiz, onFailure: (error: unknown) => void): () => void {
  let revision: string | undefined;
  let isBusy = false;
  const check = async (): Promise<void> => {
    if (isBusy) return;
    isBusy = true;
    try {
      const pools = quiz.pools.exact;
      if (pools.revision === revision) return;
      revision = pools.revision;
      await warmUp(pools);
    } catch (error) {
      onFailure(error);
    } finally {
      isBusy = false;
    }
  };
  const timer = setInterval(check, CHECK_MILLISECONDS).unref();
  quiz.renewAhead(true);
  void check();
  return () => {
    clearInterval(timer);
    quiz.renewAhead(false);
  };
}

/**
 * What visitors ask for first: the set-up page as it opens, the list of pairs, and the page turned round.
 * Pools are asked for one at a time, so a game that comes meanwhile waits behind one at most.
 */
async function warmUp(pools: PoolCache): Promise<void> {
  const languages = listLanguages(pools.store);
  const setup = await planSetup(pools, {});
  await listLanguagePairs(pools);
  await planSetup(pools, { source: setup?.selection.target, target: setup?.selection.source });
  await notePrepared(pools, languages);
  pools.keepers.memory.dropOutdated(pools.versions);
}
