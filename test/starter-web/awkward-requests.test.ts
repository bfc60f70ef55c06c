import { expect } from 'chai';
import fc from 'fast-check';
import { connect } from 'node:net';
import { application } from '#support/command';
import { visitor } from '#support/http';
import { serve } from '#support/processes';

const CODE = `import * as web from '@vernal/starter-web';
import { Readable } from 'node:stream';
const FAULTS = [new Error('internal'), undefined, 'internal', { statusCode: 'internal' }, Object.create(null), { get statusCode() { throw new Error('internal'); } }];
const fail = ({ headers }, where) => { if (headers['x-fail']?.startsWith(where)) throw FAULTS[headers['x-fail'].at(-1)] ?? new Error('internal'); };
const row = z.object({ a: z.int(), b: z.string().min(2), c: z.email() });
const Tree = z.object({ get kids() { return z.array(Tree); } });
const SCHEMAS = [undefined, z.array(row), z.array(z.int().min(5)), z.record(z.string().max(3), row), z.object({}).catchall(row), z.strictObject({}), Tree,
  z.array(z.union([row, z.array(row)])), z.array(z.unknown().refine(async () => false)), z.any().refine(async () => Promise.reject(new Error('internal'))), z.tuple([], row)];
class Cart { items = []; }
bean(Cart, core.Component(), core.Scope('session'));
const HANDLERS = [
  (request) => (fail(request, 'handler'), { query: request.query }),
  async function (request, reply) { this.cart.items = [request.params.id]; reply.send({ first: 1 }); fail(request, 'handler'); },
  async (request, reply) => (reply.header('x-echo', request.params.id), 'text'),
  (request) => Readable.from([request.query.a ?? 1]),
  (request) => ({ body: request.body }),
];
class Routes { constructor(cart) { this.cart = cart; } }
SCHEMAS.forEach((body, s) => HANDLERS.forEach((value, h) => {
  const [key, descriptor] = [s + '-' + h, { value, configurable: true }];
  web.RequestMapping('/' + key + '/:id', { ...(body && { body }), rawBody: s % 3 === 1, query: z.object({ a: z.string().optional(), n: z.union([z.int(), z.date()]).optional() }) })(Routes.prototype, key, descriptor);
  Object.defineProperty(Routes.prototype, key, descriptor);
}));
bean(Routes, web.RestController({ inject: [Cart] }));
bean(class Hooks extends web.FastifyPlugin {
  register(app) {
    for (const name of ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend', 'onError'])
      app.addHook(name, async (request) => { await null; fail(request, name); });
    // Processor time, since a busy machine would stretch any other.
    let [last, longest] = [process.cpuUsage().user, 0];
    setInterval(() => { const now = process.cpuUsage().user; longest = Math.max(longest, now - last); last = now; }, 5).unref();
    app.get('/longest', () => longest / 1e6);
  }
}, core.Component());`;

const list = (item, size = 1e6) => `[${`${item},`.repeat(size / (item.length + 1))}${item}]`;
const LARGE = [
  list('{}'),
  list('1'),
  list(list('{}', 1000)),
  JSON.stringify(Object.fromEntries(Array.from({ length: 80_000 }, (_, n) => [`k${n}`, {}]))),
  '['.repeat(5e5) + ']'.repeat(5e5),
  `{"${'://:1/'.repeat(1e5)}":1}`,
  'a&'.repeat(5e5),
];
const some = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const FAILURES = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'handler',
  'preSerialization',
  'onSend',
  'onError',
].flatMap((where) => [0, 1, 2, 3, 4, 5].map((kind) => where + kind));
const request = fc.record({
  method: fc.constantFrom('GET', 'POST', 'POST', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'TRACE', 'PURGE', 'get'),
  route: fc.tuple(fc.nat(11), fc.nat(4)).map((pair) => pair.join('-')),
  rest: fc.constantFrom(
    '1',
    '1',
    '1?a=x',
    '1?a=x',
    '%0A',
    '%',
    '%E0%A4',
    '..%2f',
    'é',
    '1?n=1&n=2',
    '1?n=2021-02-30',
    '1?__proto__=1&a[=%',
    'x'.repeat(3000),
    '1//',
    '1#x',
  ),
  headers: fc.record({
    'content-type': fc.constantFrom(
      ...Array(6).fill('application/json'),
      'application/a+json',
      'application/x-www-form-urlencoded',
      'text/plain',
      ';;',
      'application/json; charset=utf-16',
      undefined,
    ),
    'x-fail': some(...FAILURES),
    cookie: some('SESSION=a.b', 'SESSION=%', '=;;=', 'SESSION="'),
    'content-encoding': some('gzip'),
    origin: some('null', 'http://['),
    'accept-version': some('x.y'),
    'x-odd': fc.oneof(
      { weight: 30, arbitrary: fc.constant(undefined) },
      fc.constantFrom('\0', 'x'.repeat(20_000), 'a\r\nexpect: more', 'a\r\ntransfer-encoding: chunked'),
    ),
  }),
  body: fc.constantFrom(
    '',
    '{}',
    '[]',
    '[{}]',
    'null',
    '{',
    '{"__proto__":{}}',
    '{"kids":[]}',
    '\ufeff{}',
    '1e999',
    'a=%&b',
    '"\\ud800"',
  ),
  ending: fc.constantFrom(...Array(12).fill('whole'), 'reset', 'half'),
});

function send(url, { method, route, rest, headers, body, ending }) {
  const lines = Object.entries({
    host: 'a',
    connection: 'close',
    'content-length': Buffer.byteLength(body),
    ...headers,
  }).filter(([, value]) => value !== undefined);
  const bytes = Buffer.from(
    `${method} /${route}/${rest} HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n${body}`,
  );
  return new Promise((resolve) => {
    let answer = '';
    const socket = connect(new URL(url).port, '127.0.0.1')
      .on('data', (data) => (answer += data))
      .on('error', () => {})
      .on('close', () => resolve(answer));
    if (ending === 'half') socket.end(bytes.subarray(0, -1));
    else socket.write(bytes, () => ending === 'reset' && socket.resetAndDestroy());
  });
}

describe('awkward requests', () => {
  it('each get an answer without internals, from a process with a small heap', async function () {
    this.timeout(180_000);
    const running = await serve(['--max-old-space-size=128', 'main.js'], {
      cwd: application(CODE, {}, ['@vernal/starter-web']),
    });
    const whole = { method: 'POST', rest: '1', ending: 'whole' };
    const large = LARGE.flatMap((body) =>
      Array.from({ length: 11 }, (_, at) => ({
        ...whole,
        route: `${at}-0`,
        body,
        headers: { 'content-type': body[0] === 'a' ? 'application/x-www-form-urlencoded' : 'application/json' },
      })),
    );
    const check = async (each) => {
      const answer = await send(running.url, each);
      const about = `${JSON.stringify(each).slice(0, 400)}\n${answer.slice(0, 500)}\n${running.stderr}`;
      if (each.ending === 'whole') expect(answer, about).to.match(/^HTTP\/1.1 \d{3} /);
      if (/^HTTP\/1.1 [45]/.test(answer))
        expect(answer, about).to.include('application/problem+json').and.have.length.below(100_000);
      expect(answer, about).to.not.match(/internal(?! )|FST_|ERR_|node_modules/);
    };
    const queue = fc.sample(request, 4000);
    await Promise.all(
      Array.from({ length: 8 }, async () => {
        while (queue.length > 0) await check(queue.pop());
      }),
    );
    for (const each of large) await check(each);
    expect((await visitor(running.url).get('/longest')).body).to.be.below(3);
  });
});
