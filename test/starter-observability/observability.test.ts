import { metrics, trace } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { Logger } from '@vernal/autoconfigure';
import { Cacheable, CacheAutoConfiguration } from '@vernal/starter-cache';
import * as database from '@vernal/starter-db';
import { Meter, ObservabilityAutoConfiguration, Observed, Tracer } from '@vernal/starter-observability';
import { GetMapping } from '@vernal/starter-web';
import { expect } from 'chai';
import fc from 'fast-check';
import { Kysely, sql } from 'kysely';
import { later } from '#support/cleanup';
import { collector } from '#support/collector';
import { application, built, vernal } from '#support/command';
import { folder } from '#support/folders';
import { rawExchange, visitor } from '#support/http';
import { launch, node, serve, until } from '#support/processes';
import { describeWith, freePort } from '#support/servers';
import { controller, serving, webRunner } from '#support/web';

const Routes = controller(
  {
    book: [
      GetMapping('/books/:id'),
      async function ({ params }) {
        this.injected[1].createCounter('books.read', { description: 'Reads.' }).add(1);
        return this.injected[2].startActiveSpan('own', (span) =>
          sql`/* hunter2 */ select ${params.id} as id, 48151623, 'hunter2'`
            .execute(this.injected[0])
            .then(() => (span.end(), {})),
        );
      },
      Observed(),
    ],
    cached: [GetMapping('/cached'), async () => 1, Cacheable('ones', { key: () => 1 })],
    fail: [
      GetMapping('/fail'),
      () => {
        throw new RangeError('hunter2');
      },
      Observed('failing'),
    ],
  },
  { inject: [Kysely, Meter, Tracer] },
);
const base = webRunner
  .withAutoConfiguration(
    ObservabilityAutoConfiguration,
    CacheAutoConfiguration,
    ...Object.values(database).filter(({ name }) => name.endsWith('AutoConfiguration')),
  )
  .withConfiguration(Routes);
const scraped = base.withProperties({ 'management.endpoints.expose': 'prometheus' });

async function scrapeAfterUse({ get }) {
  for (const path of ['/books/hunter2?token=hunter2', '/cached', '/cached', '/fail', '/hunter2']) await get(path);
  return (await get('/actuator/prometheus')).text;
}

describe('metrics', () => {
  it('cover requests, queries, pools, caches, methods, fetch and the runtime, without what a caller has sent', () =>
    serving(scraped, async (client) => {
      const text = await scrapeAfterUse(client);
      for (const line of [
        /^http_server_request_duration_bucket.*http_route="\/books\/:id".*"200".*le="0.005"/m,
        /^http_server_request_duration_count.*http_route="\/fail".*error_type="500".* 1$/m,
        /^http_client_request_duration_count.*"200".* 3$/m,
        /^db_client_operation_duration_count.*"sqlite".*"SELECT".* 1$/m,
        /^db_client_connection_max.* 1$/m,
        /^vernal_cache_requests_total.*"ones".*"hit".* 1$/m,
        /^vernal_method_duration_count.*"failing".*"RangeError".* 1$/m,
        /^books_read_total.* 1$/m,
        /^nodejs_eventloop_delay_p99/m,
        /^v8js_memory_heap_used/m,
      ])
        expect(text).to.match(line);
      expect(text).to.not.include('hunter2');
    }));

  it('get no labels from made-up paths and methods', () =>
    serving(scraped, async ({ get }, _, url) => {
      for (const [method, path] of fc.sample(
        fc.tuple(fc.constantFrom('GET', 'PURGE', 'LOCK', 'MKCOL'), fc.webPath()),
        60,
      ))
        await rawExchange(url, `${method} /x${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`);
      const series = (await get('/actuator/prometheus')).text.match(/^http_server_request_duration_count.*/gm);
      expect(series.map((line) => /method="(\w+)"/.exec(line)[1])).to.have.members(['GET', '_OTHER']);
    }));

  describeWith(['promtool', 'prometheus'], 'for Prometheus', () => {
    it("pass promtool's checks, and are scraped", () =>
      serving(scraped, async (client, _, url) => {
        const checking = launch('promtool', ['check', 'metrics']);
        checking.child.stdin.end(await scrapeAfterUse(client));
        expect(await checking.ended).to.include({ status: 0, stderr: '' });

        const job = {
          job_name: 'app',
          scrape_interval: '500ms',
          metrics_path: '/actuator/prometheus',
          static_configs: [{ targets: [new URL(url).host] }],
        };
        const [cwd, address] = [folder({ 'p.yml': { scrape_configs: [job] } }), `127.0.0.1:${await freePort()}`];
        await launch(
          'prometheus',
          ['--config.file=p.yml', '--storage.tsdb.path=data', `--web.listen-address=${address}`],
          { cwd },
        ).printed(/ready to receive/);
        const { value } = await until(
          async () =>
            (await visitor(`http://${address}`).get('/api/v1/query?query=books_read_total')).body.data?.result[0],
        );
        expect(value[1]).to.equal('1');
      }));
  });
});

const SERVICE = `import { job, JobHandler, Jobs } from '@vernal/starter-jobs';
import { GetMapping, PostMapping, RestController } from '@vernal/starter-web';
import { Kysely, sql } from 'kysely';
const Call = job('call', z.object({}));
class Orders {
  constructor(...injected) { [this.db, this.jobs, this.logger] = injected; }
  async order() { await sql\`select name from sqlite_master\`.execute(this.db); await this.jobs.enqueue(Call, {}); }
  async call() { await fetch(process.env.OTHER + '/stock/7'); this.logger.info('called'); }
  stock() { return 1; }
}
for (const [key, decorator] of Object.entries({ order: PostMapping('/orders'), call: JobHandler(Call), stock: GetMapping('/stock/:id') }))
  decorator(Orders.prototype, key, Object.getOwnPropertyDescriptor(Orders.prototype, key));
bean(Orders, RestController({ inject: [Kysely, Jobs, auto.Logger] }));`;

describe('traces', () => {
  it('run from a request through a query and a job to a second service, in a bundle, and are flushed at the end', async () => {
    const receiver = await collector();
    const starters = ['web', 'db', 'jobs', 'observability'].map((name) => `@vernal/starter-${name}`);
    const cwd = await built(application(SERVICE, {}, [...starters, 'kysely']));
    const start = (name, env) =>
      serve(['main.js'], {
        cwd,
        env: {
          OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
          OTEL_BSP_SCHEDULE_DELAY: '60000',
          OTEL_SERVICE_NAME: name,
          ...env,
        },
      });
    const stock = await start('stock');
    const shop = await start('shop', { OTHER: stock.url });
    const [traceId, caller] = ['ab'.repeat(16), 'cd'.repeat(8)];
    await visitor(shop.url).post('/orders', {}, { traceparent: `00-${traceId}-${caller}-01` });
    const line = JSON.parse((await shop.printed(/.*"called".*/))[0]);
    await Promise.all([shop.stop(), stock.stop()]);

    const way = (span) =>
      (span.parent === caller ? '' : `${way(receiver.spans.find(({ id }) => id === span.parent))} > `) +
      `${span.service}: ${span.name}`;
    expect(receiver.spans.filter((span) => span.trace !== traceId)).to.eql([]);
    expect(receiver.spans.map(way)).to.include.members([
      'shop: POST /orders > shop: SELECT sqlite_master',
      'shop: POST /orders > shop: job call > shop: GET > stock: GET /stock/:id',
    ]);
    expect(line).to.include({ trace_id: traceId, span_id: receiver.spans.find(({ name }) => name === 'job call').id });
    expect(receiver.text).to.include('vernal.job.duration');
  });

  it('hold no parameter, literal, path or message, and follow properties as they do variables', async () => {
    const receiver = await collector();
    await serving(
      base
        .withProperties({ 'otel.exporter.otlp.endpoint': receiver.url })
        .withVariables({ OTEL_EXPORTER_OTLP_HEADERS: 'x-key=1' }),
      scrapeAfterUse,
    );
    const named = (wanted) => receiver.spans.find(({ name }) => name === wanted);
    expect([named('SELECT').parent, named('own').parent]).to.eql([named('own').id, named('Routes#book').id]);
    expect([named('failing').hasFailed, named('GET /fail').hasFailed, named('GET /books/:id').hasFailed]).to.eql([
      true,
      true,
      false,
    ]);
    expect(receiver.text).to.not.match(/hunter2|48151623/);
    expect([receiver.headers['x-key'], process.env.OTEL_EXPORTER_OTLP_HEADERS]).to.eql(['1', undefined]);
  });

  it('follow the variables for the protocol, the sampler and one signal', async () => {
    for (const [variables, paths, pattern] of [
      [
        { OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json', OTEL_METRICS_EXPORTER: 'none' },
        ['/v1/traces'],
        /^\{"resourceSpans"/,
      ],
      [{ OTEL_TRACES_SAMPLER: 'always_off' }, ['/v1/metrics'], /http.server.request.duration/],
      [{ OTEL_SDK_DISABLED: 'true' }, [], /^$/],
    ]) {
      const receiver = await collector();
      await serving(base.withVariables({ OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, ...variables }), scrapeAfterUse);
      expect([receiver.paths, pattern.test(receiver.text)]).to.eql([paths, true]);
    }
  });

  it('fail no request and hold up no shutdown while the collector is silent or gone', async () => {
    for (const url of [(await collector({ isSilent: true })).url, `http://127.0.0.1:${await freePort()}`]) {
      const env = {
        OTEL_EXPORTER_OTLP_ENDPOINT: url,
        OTEL_EXPORTER_OTLP_TIMEOUT: '600000',
        OTEL_BSP_SCHEDULE_DELAY: '1',
      };
      const running = await serve(['main.js'], {
        cwd: application('', {}, ['@vernal/starter-web', '@vernal/starter-observability']),
        env,
      });
      expect((await visitor(running.url).get('/actuator/health')).status).to.equal(200);
      const { status, stdout } = await running.stop();
      expect([status, stdout.match(/could not be exported/g).length]).to.eql([0, 1]);
    }
  });

  it('use an SDK that the application has started', async () => {
    const [spans, receiver] = [new InMemorySpanExporter(), await collector()];
    const reader = Object.assign(new MetricReader(), { onShutdown() {}, onForceFlush() {} });
    trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }));
    metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
    later(() => (trace.disable(), metrics.disable()));
    await serving(scraped.withVariables({ OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url }), async (client, context) => {
      const meter = context.getBean(Meter);
      const gauge = meter.createObservableGauge('shelves');
      meter.addBatchObservableCallback((result) => result.observe(gauge, 7), [gauge]);
      expect(await scrapeAfterUse(client))
        .to.match(/^books_read_total.* 1$/m)
        .and.match(/^shelves.* 7$/m);
      expect(
        (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics.map(({ descriptor }) => descriptor.name),
      ).to.include.members(['books.read', 'shelves']);
    });
    expect([spans.getFinishedSpans().filter(({ name }) => name === 'GET /fail').length, receiver.paths]).to.eql([
      1,
      [],
    ]);
  });

  it('are refused where they could not be sent', async () => {
    const { message } = await base
      .withVariables({
        OTEL_EXPORTER_OTLP_ENDPOINT: 'collector:4317',
        OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
        OTEL_PROPAGATORS: 'b3',
        OTEL_TRACES_SAMPLER_ARG: '10%',
        OTEL_METRIC_EXPORT_INTERVAL: '5s',
        OTEL_EXPORTER_OTLP_HEADERS: 'api:k',
      })
      .runFailing();
    expect(message)
      .to.include('6 problems')
      .and.include('not an HTTP URL')
      .and.include('names grpc')
      .and.include('names b3');
  });
});

describe('observability that is not switched on', () => {
  it('serves no endpoint, and runs what uses it', () =>
    serving(base, async ({ get }) => {
      const answers = await Promise.all(
        ['/books/1', '/actuator/prometheus', '/actuator/info', '/actuator/loggers'].map((path) => get(path)),
      );
      expect(answers.map(({ status }) => status)).to.eql([200, 404, 404, 404]);
    }));

  it('switches on no starter that the application has not named', async () => {
    const cwd = application(
      '',
      {},
      ['observability', 'cache', 'jobs'].map((name) => `@vernal/starter-${name}`),
    );
    expect((await vernal(cwd, 'conditions main.js')).stdout)
      .to.include('Jobs')
      .and.not.match(/WebServer|Sqlite/);
  });

  it('loads no library, and nor does an unused cache', async () => {
    const code = `import { createRequire } from 'node:module'; process.on('exit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join()));`;
    const cwd = application(code, {}, ['@vernal/starter-observability', '@vernal/starter-cache']);
    expect((await node(['main.js', '--vernal.main.web-application-type=none'], { cwd }).ended).stdout)
      .to.include('pino')
      .and.not.match(/@opentelemetry.\w+@|lru-cache/);
  });
});

describe('the actuator', () => {
  it("does not show the collector's credentials", async () => {
    const variables = {
      OTEL_EXPORTER_OTLP_ENDPOINT: (await collector()).url,
      OTEL_EXPORTER_OTLP_TRACES_HEADERS: 'x-team=hunter2',
    };
    const runner = base
      .withVariables(variables)
      .withProperties({ 'management.endpoints.expose': 'env', other: 'Authorization=Basic hunter2' });
    expect((await serving(runner, ({ get }) => get('/actuator/env'))).text)
      .to.include('traces.headers')
      .and.not.include('hunter2');
  });

  it('shows masked facts, and changes the level of every logger', () =>
    serving(
      base.withProperties({
        'management.endpoints.expose': 'info,loggers',
        info: { app: { team: 'books' }, password: 'hunter2' },
      }),
      async ({ get, post }, context) => {
        const { body, text } = await get('/actuator/info');
        expect([body.app.team, body.node.version, text.includes('hunter2')]).to.eql([
          'books',
          process.versions.node,
          false,
        ]);
        const child = context.getBean(Logger).child({});
        expect([(await post('/actuator/loggers', { level: 'FATAL' })).body.level, child.level]).to.eql([
          'fatal',
          'fatal',
        ]);
        for (const wrong of [{ level: 'loud' }, { level: '__proto__' }, {}])
          expect((await post('/actuator/loggers', wrong)).status).to.equal(400);
        await post('/actuator/loggers', { level: null });
        expect((await get('/actuator/loggers')).body.level).to.equal('silent');
      },
    ));
});
