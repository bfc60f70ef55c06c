import { BeanPostProcessor, Component } from '@vernal/core';
import { DataSource } from '@vernal/starter-db';
import { BUCKETS, Operations } from '../telemetry/operations.js';
import { Telemetry } from '../telemetry/telemetry.js';

const OPERATION = /^[\s(]*(select|insert|update|delete|with|merge|replace|call|create|alter|drop|truncate)\b/i;
const TABLE = /\b(?:from|into|update) +(?:["`]?\w+["`]?\.)?["`]?([a-z_]\w*)(?![\w(])/i;
// A comment inside a comment ends it on some servers only.
const LEADING_COMMENTS = /^(?:\s|--[^\n]*\n|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/)+/;
const LONGEST = 1000;
const LITERAL = { mysql: /['"#]|--|\/\*/, others: /'|\$\w*\$|--|\/\*/ };

/** A statement up to its first text or comment, without its numbers. Cutting is safe under every dialect's escapes. */
function shapeOf(sql: string, engine: DataSource['engine']): string {
  const end = sql.search(engine === 'mysql' ? LITERAL.mysql : LITERAL.others);
  return (end < 0 ? sql : `${sql.slice(0, end)}…`).replace(/(?<![\w$])\d[\w.]*/g, '?');
}

/** Times and traces the queries of each data source as it is created, so that an unused one stays unopened. */
@Component({ name: 'observedQueries', inject: [Telemetry] })
export class ObservedQueries extends BeanPostProcessor {
  readonly #queries: Operations;
  readonly #sources = new Map<DataSource, string>();

  constructor(telemetry: Telemetry) {
    super();
    this.#queries = new Operations(
      telemetry,
      'CLIENT',
      'db.client.operation.duration',
      'The time of each query.',
      BUCKETS.query,
    );
    const gauge = (name: string, description: string, read: (pool: DataSource['pool']) => [number, object?][]): void =>
      telemetry.meter
        ?.createObservableUpDownCounter(`db.client.connection.${name}`, { description })
        .addCallback((result) => {
          for (const [{ pool }, bean] of this.#sources)
            for (const [value, labels] of read(pool))
              result.observe(value, { 'db.client.connection.pool.name': bean, ...labels });
        });
    gauge('count', 'The connections in use.', ({ used }) => [[used, { 'db.client.connection.state': 'used' }]]);
    gauge('max', 'The size of the pool.', ({ size }) => (Number.isFinite(size) ? [[size]] : []));
    gauge('pending_requests', 'The callers that wait for a connection.', ({ waiting }) => [[waiting]]);
  }

  override postProcessAfterInitialization(bean: unknown, name: string): void {
    if (!(bean instanceof DataSource) || this.#sources.has(bean)) return;
    this.#sources.set(bean, name);
    const [queries, system] = [this.#queries, bean.engine === 'other' ? 'other_sql' : bean.engine];
    bean.observeQueries((whole, run) => {
      const sql = whole.slice(0, LONGEST).replace(LEADING_COMMENTS, '');
      const operation = OPERATION.exec(sql)?.[1]!.toUpperCase() ?? '_OTHER';
      const labels = { 'db.system.name': system, 'db.operation.name': operation };
      // Outside a trace, each poll for jobs would begin one.
      if (!queries.isTracing || !queries.api.trace.getActiveSpan()?.isRecording())
        return queries.around(undefined, labels, run);
      const text = shapeOf(sql, bean.engine);
      const title = operation === '_OTHER' ? system : `${operation} ${TABLE.exec(text)?.[1] ?? ''}`.trimEnd();
      return queries.around(title, labels, run, { ...labels, 'db.query.text': text });
    });
  }
}
