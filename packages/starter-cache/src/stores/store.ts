/**
 * The right to fill one key. A miss gets the key's lease, and an eviction ends it. So a load that began before an
 * eviction can neither be stored after it, nor be joined by a later caller.
 */
export interface Lease {
  readonly id: string;
  /** Another instance has taken it, and is loading. */
  readonly isForeign?: boolean;
}

/** An entry, a lease, or nothing while the store cannot be trusted. */
export type Found = string | Lease | undefined;

/** Where the entries of one cache are. None of its methods fails. */
export interface Store {
  /** An entry that equals `unusable` counts as none. */
  find(key: string, unusable?: string): Found | Promise<Found>;
  /** Ends a lease. If it still holds, `entry` takes its place. */
  settle(key: string, lease: Lease, entry: string | undefined): void | Promise<void>;
  /** Without a key, removes all. */
  remove(key?: string): void | Promise<void>;
  close?(): Promise<void>;
}
