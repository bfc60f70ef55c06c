// What `portable` changes on PostgreSQL.
import type pg from 'pg';
import { exactInteger } from './conversions.js';

const [INT8, JSON_TYPE, DATE, TIMESTAMP, TIMESTAMPTZ, JSONB, TEXT_LIST] = [20, 114, 1082, 1114, 1184, 3802, 1009];
const ITEM_TYPES = new Map([
  [1016, INT8],
  [1182, DATE],
  [1115, TIMESTAMP],
]);
const MOST_DESCRIBED = 1000;

export function portableTypes(types: typeof pg.types): pg.CustomTypesConfig {
  const usual = types.getTypeParser as (type: number, format?: string) => (text: string) => any;
  const readers = new Map<number, (text: string) => unknown>([
    [INT8, exactInteger],
    [DATE, String],
    [TIMESTAMP, (text) => usual(TIMESTAMPTZ)(text.replace(/(\d)( BC)?$/, '$1+00$2'))],
  ]);
  for (const [list, item] of ITEM_TYPES)
    readers.set(list, (text) => deepMap(usual(TEXT_LIST)(text), readers.get(item)!));
  const getTypeParser = (type: number, format?: string): unknown =>
    (format !== 'binary' && readers.get(type)) || usual(type, format);
  return { getTypeParser } as pg.CustomTypesConfig;
}

function deepMap(value: unknown, convert: (item: any) => unknown): unknown {
  return Array.isArray(value) ? value.map((item) => deepMap(item, convert)) : value === null ? null : convert(value);
}

/** pg writes a `Date` in the zone of the process, and every list as an array of PostgreSQL's, which JSON is not. */
export class PortableParameters {
  readonly #types = new Map<string, readonly number[]>();

  async of(client: pg.ClientBase, text: string, values: readonly unknown[]): Promise<unknown[]> {
    const types = values.some(Array.isArray) ? (this.#types.get(text) ?? (await this.#describe(client, text))) : [];
    return values.map((value, index) =>
      Array.isArray(value) && (types[index] === JSON_TYPE || types[index] === JSONB)
        ? JSON.stringify(value)
        : deepMap(value, (item) => (item instanceof Date ? item.toISOString().replace(/^\+/, '') : item)),
    );
  }

  /** A column's type may have changed under a statement that fails. */
  forget(text: string): void {
    this.#types.delete(text);
  }

  /** Asks the server for the types of a statement's parameters, without running it. */
  #describe(client: pg.ClientBase, text: string): Promise<readonly number[]> {
    const { connection } = client as pg.Client;
    let types: readonly number[] = [];
    const note = (message: { dataTypeIDs: number[] }): unknown => (types = message.dataTypeIDs);
    return new Promise<readonly number[]>((resolve, reject) => {
      const request = {
        callback: (error?: Error): void => (error ? reject(error) : resolve(types)),
        submit(): void {
          connection.once('parameterDescription', note);
          connection.parse({ name: '', text, types: [] }, true);
          connection.describe({ type: 'S', name: '' }, true);
          connection.sync();
        },
        handleRowDescription(): void {},
        handleError: (error: Error): void => request.callback(error),
        handleReadyForQuery: (): void => {
          if (this.#types.size >= MOST_DESCRIBED) this.#types.clear();
          this.#types.set(text, types);
          request.callback();
        },
      };
      client.query(request);
    }).finally(() => connection.off('parameterDescription', note));
  }
}
