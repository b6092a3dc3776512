import { realmOf, type Realm } from './change.js';

interface Observer {
  observe(target: Element): void;
  unobserve(target: Element): void;
  disconnect(): void;
}

interface InWindow<Entry> {
  observer: Observer;
  listeners: Map<Element, Set<(entry: Entry) => void>>;
}

/** One of the browser's observers for each window. A thousand of them would each cost time on every frame. */
export class SharedObserver<Entry extends { target: Element }> {
  readonly #create: (realm: Realm, report: (entries: Entry[]) => void) => Observer;
  readonly #windows = new WeakMap<Realm, InWindow<Entry>>();

  constructor(create: (realm: Realm, report: (entries: Entry[]) => void) => Observer) {
    this.#create = create;
  }

  /** Returns what ends the observing. */
  observe(target: Element, listener: (entry: Entry) => void): () => void {
    const { observer, listeners } = this.#inWindow(realmOf(target));
    const ofTarget = listeners.get(target) ?? new Set();
    listeners.set(target, ofTarget.add(listener));
    observer.observe(target);
    return () => {
      ofTarget.delete(listener);
      if (!ofTarget.size && listeners.delete(target)) observer.unobserve(target);
      if (!listeners.size) observer.disconnect();
    };
  }

  #inWindow(realm: Realm): InWindow<Entry> {
    const known = this.#windows.get(realm);
    if (known) return known;
    const listeners: InWindow<Entry>['listeners'] = new Map();
    const observer = this.#create(realm, (entries) => {
      for (const entry of entries) listeners.get(entry.target)?.forEach((listener) => listener(entry));
    });
    this.#windows.set(realm, { observer, listeners });
    return { observer, listeners };
  }
}
