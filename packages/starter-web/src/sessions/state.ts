// The stored form, the same in every store: {"version":1,"beans":{"<bean name>":<its fields in devalue's format>}}.
import type { ScopedInstance } from '@vernal/core';

export type Codec = typeof import('devalue');

const VERSION = 1;

// devalue would give a Buffer back as a Uint8Array, and store the whole pool that it is cut from.
const REDUCERS = { Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')] };
const REVIVERS = { Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64') };

/** Each bean's fields, flattened by devalue. Beans that this request does not use are carried along unread. */
export type StoredBeans = Map<string, unknown>;

export function decodeSession(text: string): StoredBeans {
  const { version, beans } = JSON.parse(text) as { version: unknown; beans: object };
  if (version === VERSION) return new Map(Object.entries(beans));
  throw new Error(`A stored session has version ${String(version)}, but this release reads version ${VERSION}.`);
}

export function encodeSession(beans: StoredBeans): string {
  return JSON.stringify({ version: VERSION, beans: Object.fromEntries(beans) });
}

/** A session bean in use. Its state is its own fields, apart from what was injected and the functions it was born with. */
export class SessionBean {
  readonly #wiring: Map<string, unknown>;
  readonly #initialKeys: string[];

  constructor(
    private readonly name: string,
    readonly scoped: ScopedInstance,
    stored: unknown,
    private readonly codec: Codec,
  ) {
    const { instance, injected } = scoped;
    if (!Object.prototype.toString.call(instance).endsWith('Object]'))
      throw this.#unstorable('it is not an object with fields');
    this.#wiring = new Map(
      Object.entries(instance).filter(([, value]) => typeof value === 'function' || injected.includes(value)),
    );
    this.#initialKeys = Object.keys(instance);
    if (stored !== undefined) Object.assign(instance, codec.unflatten(stored as unknown[], REVIVERS));
  }

  capture(): unknown {
    const fields = Object.entries(this.scoped.instance).filter(
      ([key, value]) => !this.#wiring.has(key) || this.#wiring.get(key) !== value,
    );
    // A deleted field would get its initial value back.
    for (const key of this.#initialKeys) if (!Object.hasOwn(this.scoped.instance, key)) fields.push([key, undefined]);
    try {
      return JSON.parse(this.codec.stringify(Object.fromEntries(fields), REDUCERS));
    } catch (error) {
      throw this.#unstorable(
        error instanceof this.codec.DevalueError
          ? `${this.name}${error.path} is a function, a symbol or an instance of a class`
          : String(error),
      );
    }
  }

  #unstorable(why: string): Error {
    return new Error(
      `The session bean ${this.name} cannot be stored: ${why}. Keep plain objects, lists, Map, Set, Date and primitives in its fields.`,
    );
  }
}

/** What a renewal leaves under the old id: an empty session, with the time. */
export function encodeRenewal(time: number): string {
  return JSON.stringify({ renewedAt: time, version: VERSION, beans: {} });
}

export function renewalTimeOf(text: string): number | undefined {
  return text.startsWith('{"renewedAt":') ? JSON.parse(text).renewedAt : undefined;
}
