import { setTimeout as sleep } from 'node:timers/promises';
import type { MethodCache, Reader } from '../declarations/cache.js';
import { entryOf, valueIn } from '../entries/entry.js';
import { textOfKey } from '../entries/keys.js';
import type { Found, Lease, Store } from '../stores/store.js';

/** The caller's open transactions. */
export type OpenTransactions = () => readonly { afterCommit(work: () => unknown): Promise<void> }[];

interface Load {
  readonly startedAt: number;
  readonly value: Promise<string>;
}

/** A load that hangs must not hold every later caller. */
const JOINABLE_MILLISECONDS = 30_000;
/** How long to wait for another instance's load, which may have died with it. */
const FOREIGN_MILLISECONDS = 1000;
const POLL_MILLISECONDS = 15;

/** Imported at the first read, since an application that caches nothing should not pay for it. */
let values: typeof import('../entries/values.js') | undefined;

/** The rules of a cache, the same on every store. */
export class LoadingCache implements MethodCache {
  hits = 0;
  misses = 0;
  readonly #loads = new Map<string, Load>();
  readonly #byHand: Reader;

  constructor(
    readonly name: string,
    readonly store: Store | undefined,
    private readonly openTransactions: OpenTransactions,
  ) {
    this.#byHand = { method: `getCache('${name}')`, owner: '' };
  }

  async get<T>(given: unknown, load: () => T | PromiseLike<T>, reader = this.#byHand): Promise<T> {
    const key = textOfKey(given, reader.method);
    if (typeof load !== 'function')
      throw new TypeError(`${reader.method}.get() takes a key, and a function that loads its value.`);
    const { decode, encode } = (values ??= await import('../entries/values.js'));
    // A transaction must see its own writes, and what it reads may be uncommitted, or older than an eviction.
    const store = this.openTransactions().length > 0 ? undefined : this.store;
    const finding = store?.find(key);
    let found = finding instanceof Promise ? await finding : finding;
    if (typeof found === 'string') {
      const value = read(found, reader);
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
    const open = this.openTransactions();
    await Promise.all(open.length > 0 ? open.map((each) => each.afterCommit(remove)) : [remove()]);
  }

  /** Callers of one method that hold the same lease share a load. */
  #fill(key: string, found: Found, load: () => Promise<string>, reader: Reader): Promise<string> {
    if (typeof found === 'string' && read(found, reader) !== UNUSABLE)
      return Promise.resolve(valueIn(found, reader.owner)!);
    if (typeof found !== 'object') return load();
    const id = `${found.id} ${reader.method}`;
    const earlier = this.#loads.get(id);
    if (earlier && performance.now() - earlier.startedAt < JOINABLE_MILLISECONDS) return earlier.value;

    const forget = (): boolean => this.#loads.get(id) === own && this.#loads.delete(id);
    const settle = (entry?: string): unknown => this.store!.settle(key, found, entry);
    const run = async (): Promise<string> => {
      const next = found.isForeign ? await this.#outwait(key, found) : found;
      return next === found ? load() : this.#fill(key, next, load, reader);
    };
    const own = { startedAt: performance.now(), value: run() };
    this.#loads.set(id, own);
    // Until the store has answered, callers may still arrive with this lease.
    void own.value
      .then(
        (value) => settle(entryOf(reader.owner, value)),
        () => (forget(), settle()),
      )
      .finally(forget);
    return own.value;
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
}

const UNUSABLE = Symbol('unusable');

function read(entry: string, { owner }: Reader): any {
  const text = valueIn(entry, owner);
  try {
    return text === undefined ? UNUSABLE : values!.decode(text);
  } catch {
    return UNUSABLE;
  }
}
