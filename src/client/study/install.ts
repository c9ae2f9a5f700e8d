import { ROOT } from './device.js';

/** Resolves once the flashcards open without the server, or with false where the browser will not have it. */
export async function installWorker(): Promise<boolean> {
  try {
    const { serviceWorker } = navigator;
    const registration = await serviceWorker.register(`${ROOT}/service-worker.js`, { scope: `${ROOT}/` });
    if (!(await isActivated(registration))) return false;
    // Released versions registered for the study pages alone, and the narrower scope would keep them.
    const former = await serviceWorker.getRegistration(`${ROOT}/study`);
    if (former && former.scope !== registration.scope) await former.unregister();
    return true;
  } catch {
    return false;
  }
}

function isActivated({ active, waiting, installing }: ServiceWorkerRegistration): Promise<boolean> {
  const worker = active ?? waiting ?? installing;
  return new Promise((resolve) => {
    const check = (): void => {
      if (!worker || worker.state === 'redundant') resolve(false);
      else if (worker.state === 'activated') resolve(true);
    };
    worker?.addEventListener('statechange', check);
    check();
  });
}
