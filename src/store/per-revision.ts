import type { Store } from './store.js';

/** Gives a function that makes its value once for each revision of a store. */
export function oncePerRevision<Value>(make: (store: Store) => Value): (store: Store) => Value {
  const made = new WeakMap<Store, { revision: string; value: Value }>();
  return (store) => {
    const { revision } = store;
    const known = made.get(store);
    if (known?.revision === revision) return known.value;
    const value = make(store);
    made.set(store, { revision, value });
    return value;
  };
}
