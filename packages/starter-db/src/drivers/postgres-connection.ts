import { connect } from 'node:net';
import type pg from 'pg';
import { isConnectionLoss } from '../engines/status.js';
import type { PortableParameters } from '../values/postgres.js';
import { cancellingAfter, limitFor } from './server.js';
import type { Settings } from './settings.js';

interface Cursor {
  readonly state?: string;
  read(rows: number): Promise<unknown[]>;
  close(): Promise<void>;
}

/** Stands in for the class of pg-cursor, whose objects Kysely makes and hands to `query`. */
export class StreamRequest {
  constructor(
    readonly text: string,
    readonly values: unknown[],
  ) {}
}

const CANCEL_REQUEST = 80_877_102;

/** A client of pg as Kysely uses it, with time limits, portable values, and streams that notice a lost connection. */
export class PostgresConnection {
  #loss: Error | undefined;
  #onLoss: ((error: Error) => void) | undefined;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly settings: Settings,
    private readonly Cursor: (new (text: string, values: unknown[]) => Cursor & pg.Submittable) | undefined,
    private readonly parameters: PortableParameters | undefined,
  ) {
    client.on('error', (error) => {
      this.#loss ??= error;
      this.#onLoss?.(this.#loss);
    });
  }

  get processID(): number {
    return (this.client as unknown as { processID: number }).processID;
  }

  query(request: string | StreamRequest, values: unknown[]): Promise<unknown> | Cursor {
    if (request instanceof StreamRequest) return this.#stream(request);
    const running = this.parameters
      ? this.parameters.of(this.client, request, values).then((converted) => this.client.query(request, converted))
      : this.client.query(request, values);
    return this.#watch(request, request.includes(';') ? running.then(asOneResult) : running);
  }

  /** A server that ends a session says so before it hangs up, and the pool would lend the client out in between. */
  release(discards: boolean): void {
    this.client.release(discards || this.#loss !== undefined);
  }

  #watch<T>(text: string, running: Promise<T>): Promise<T> {
    const limit = limitFor(text, this.settings);
    return (limit ? cancellingAfter(limit, () => this.#cancel(), running) : running).catch((error: Error) => {
      if (isConnectionLoss(error)) this.#loss ??= error;
      this.parameters?.forget(text);
      throw error;
    });
  }

  /** pg-cursor waits for the server's answer even when the server has gone. */
  #stream({ text, values }: StreamRequest): Cursor {
    const { client, Cursor } = this;
    if (!Cursor) throw new Error('stream() on PostgreSQL needs the package pg-cursor. Run npm install pg-cursor');
    const unlessLost = <T>(step: () => Promise<T>): Promise<T> =>
      new Promise((resolve, reject) => {
        if (this.#loss) throw this.#loss;
        this.#onLoss = reject;
        step().then(resolve, reject);
      });
    let cursor: Cursor | undefined;
    const read = async (rows: number): Promise<unknown[]> =>
      (cursor ??= client.query(new Cursor(text, (await this.parameters?.of(client, text, values)) ?? values))).read(
        rows,
      );
    return {
      read: (rows) =>
        this.#watch(
          text,
          unlessLost(() => read(rows)),
        ),
      // After an error the cursor is closed already. If the connection goes now, so does an uncommitted write.
      close: async () => (!cursor || cursor.state === 'error' ? undefined : unlessLost(() => cursor!.close())),
    };
  }

  /** PostgreSQL's own request to cancel. Unlike `statement_timeout`, it needs nothing of the session, so poolers pass it on. */
  #cancel(): Promise<unknown> {
    const { host, port, secretKey } = this.client as unknown as pg.Client & { secretKey: number };
    const request = Buffer.alloc(16);
    [16, CANCEL_REQUEST, this.processID, secretKey].forEach((word, index) => request.writeInt32BE(word, 4 * index));
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    socket
      .setTimeout(this.settings.connectTimeout, () => socket.destroy())
      .resume()
      .write(request);
    return new Promise((resolve) => socket.on('error', resolve).on('close', resolve));
  }
}

/** For several statements pg gives a list of results, in which Kysely would find no rows. */
function asOneResult(result: pg.QueryResult | pg.QueryResult[]): Partial<pg.QueryResult> {
  return Array.isArray(result) ? { rows: result.flatMap(({ rows }) => rows) } : result;
}
