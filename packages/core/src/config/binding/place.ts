import type { Problem } from '../../problems/problem.js';
import type { Cursor } from '../cursor.js';
import { appendKey, kebab, variableFor } from '../keys.js';
import type { Entry } from '../source.js';
import type { PropertyStore } from '../store.js';

/** A position in the value being bound, and where the sources speak of it. */
export class Place {
  readonly children: Map<string, Place> = new Map();
  /** The entry that gave the value, once one has. */
  entry?: Entry;
  /** Set on an item of a comma-separated list: its text, already expanded. */
  text?: string;
  /** A problem has been reported here, so zod's complaint about the same value is not news. */
  failed = false;

  constructor(
    readonly key: string,
    readonly cursor: Cursor,
  ) {}

  /** `name` is the field, record key or index in the bound value. */
  enter(name: string | number, cursor: Cursor, isField = false): Place {
    const place = new Place(appendKey(this.key, isField ? kebab(name as string) : name), cursor);
    this.children.set(String(name), place);
    return place;
  }

  get origin(): string | undefined {
    const hit = this.cursor.find(({ source }) => !source.traits.isVariables) ?? this.cursor[0];
    return this.entry?.origin ?? hit?.node.origin;
  }

  /** `server.port (application.yaml:7) is "abc"`, with a secret's value left out. */
  found(store: PropertyStore): string {
    const named = `${this.key || 'The configuration'}${this.origin ? ` (${this.origin})` : ''}`;
    if (this.entry === undefined) return `${named} is not valid`;
    const shown = store.show(this.entry, this.key);
    return `${named} is ${shown === '' ? 'empty' : JSON.stringify(shown.length > 200 ? `${shown.slice(0, 200)}…` : shown)}`;
  }

  refusal(store: PropertyStore, expected: string): Problem {
    return {
      description: `${this.found(store)}, but must be ${expected}.`,
      action: serviceLinkAction(this.entry) ?? `Set ${this.key} to ${expected}.`,
    };
  }

  missing(expected: string | undefined): Problem {
    return {
      description: `${this.key} is required${expected ? ` (${expected})` : ''}, but is not set.`,
      action: `Set it in application.yaml, or by the variable ${variableFor(this.key)}.`,
    };
  }
}

/** Kubernetes sets `NAME_PORT=tcp://…` in every pod, for each service of its namespace. */
export function serviceLinkAction(entry: Entry | undefined): string | undefined {
  if (!entry?.source.traits.isVariables || !entry.key.endsWith('_PORT') || !/^(tcp|udp|sctp):\/\//.test(entry.text))
    return undefined;
  const service = entry.key.slice(0, -5).toLowerCase().replaceAll('_', '-');
  return `Kubernetes sets ${entry.key} as a service link, because there is a service called ${service}. Set enableServiceLinks: false in the pod, set ${entry.key} yourself, or rename the service.`;
}
