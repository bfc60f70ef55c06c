import { setTimeout as sleep } from 'node:timers/promises';
import type { MethodCache, Reader } from '../declarations/cache.js';
import { entryOf, valueIn } from '../entries/entry.js';
import { textOfKey } from '../entries/keys.js';
import type { Found, Lease, Store } from '../stores/store.js';
import { LateImports } from './late-imports.js';

/** A load that hangs must not hold every later caller. */
const JOINABLE_MILLISECONDS = 30_000;
/** How long to wait for another instance's load, which may have died with it. */
const FOREIGN_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 15;
const UNUSABLE = Symbol('unusable');

/** The rules of a cache, the same on every store. */
export class LoadingCache implements MethodCache {
  hits = 0;
  misses = 0;
  /** Each gives its value, or nothing once it has taken too long. */
  readonly #loads = new Map<string, Promise<string | undefined>>();
  readonly #byHand: Reader;

  constructor(
    readonly name: string,
    readonly store: Store | undefined,
    private readonly late: LateImports,
  ) {
    this.#byHand = { method: `getCache('${name}')`, owner: '', id: 0 };
  }

  async get<T>(given: unknown, load: () => T | PromiseLike<T>, reader = this.#byHand): Promise<T> {
    const key = textOfKey(given, reader.method);
    if (typeof load !== 'function')
      throw new TypeError(`${reader.method}.get() takes a key, and a function that loads its value.`);
    const { decode, encode, openTransactions } = this.late.loaded ?? (await this.late.load());
    // A transaction must see its own writes, and what it reads may be uncommitted, or older than an eviction.
    const store = openTransactions().length > 0 ? undefined : this.store;
    const finding = store?.find(key);
    let found = finding instanceof Promise ? await finding : finding;
    if (typeof found === 'string') {
      const value = this.#read(found, reader);
      if (value !== UNUSABLE) return (this.hits++, value);
      found = await store!.find(key, found);
    }
    this.misses++;
    const loadText = async (): Promise<string> => encode(await load(), reader.method);
    return decode(await this.#fill(key, found, loadText, reader));
  }

  async evict(key: unknown): Promise<void> {
    await this.#remove(textOfKey(key, this.#byHand.method));
  }

  clear(): Promise<void> {
    return this.#remove(undefined);
  }

  async #remove(key: string | undefined): Promise<void> {
    const remove = (): unknown => this.store?.remove(key);
    const open = (this.late.loaded ?? (await this.late.load())).openTransactions();
    await Promise.all(open.length > 0 ? open.map((each) => each.afterCommit(remove)) : [remove()]);
  }

  /** Callers of one method that hold the same lease share a load. */
  #fill(key: string, found: Found, load: () => Promise<string>, reader: Reader): Promise<string> {
    if (typeof found === 'string' && this.#read(found, reader) !== UNUSABLE)
      return Promise.resolve(valueIn(found, reader.owner)!);
    if (typeof found !== 'object') return load();
    const id = `${found.id} ${reader.id}`;
    const earlier = this.#loads.get(id);
    if (earlier) return earlier.then((value) => value ?? this.#fill(key, found, load, reader));

    const run = async (): Promise<string> => {
      const next = found.isForeign ? await this.#outwait(key, found) : found;
      return next === found ? load() : this.#fill(key, next, load, reader);
    };
    const value = run();
    let timer: NodeJS.Timeout | undefined;
    const shared = new Promise<string | undefined>((resolve, reject) => {
      timer = setTimeout(() => (forget(), resolve(undefined)), JOINABLE_MILLISECONDS).unref();
      value.then(resolve, reject);
    });
    const forget = (): void => {
      clearTimeout(timer);
      if (this.#loads.get(id) === shared) this.#loads.delete(id);
    };
    this.#loads.set(id, shared);
    shared.catch(() => undefined);
    // Until the store has answered, callers may still arrive with this lease.
    const settle = (entry?: string): unknown => this.store!.settle(key, found, entry);
    void value
      .then(
        (text) => settle(entryOf(reader.owner, text)),
        () => (forget(), settle()),
      )
      .finally(forget);
    return value;
  }

  /** Gives what has taken the place of another instance's lease, or the lease itself once it is time to load under it. */
  async #outwait(key: string, lease: Lease): Promise<Found> {
    for (const end = performance.now() + FOREIGN_MILLISECONDS; performance.now() < end;) {
      await sleep(POLL_MILLISECONDS);
      const found = await this.store!.find(key);
      if (typeof found !== 'object') return found;
      if (found.id !== lease.id) return { id: found.id };
    }
    return lease;
  }

  #read(entry: string, { owner }: Reader): any {
    const text = valueIn(entry, owner);
    try {
      return text === undefined ? UNUSABLE : this.late.loaded!.decode(text);
    } catch {
      return UNUSABLE;
    }
  }
}
