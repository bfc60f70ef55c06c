import { validate } from '@readme/openapi-parser';
import { DeleteMapping, GetMapping, PostMapping, RequestMapping } from '@vernal/starter-web';
import { expect } from 'chai';
import fc from 'fast-check';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { controller, serving, webRunner } from '#support/web';

const key = fc.constantFrom('a', 'b', '$id', '"', 'type');
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, -2.5, '', 'a"\n\ud800', 'é', true, null),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const { schema } = fc.letrec((tie) => {
  const from = (make) => fc.tuple(tie('schema'), tie('schema')).map(([a, b]) => make(a, b));
  const makers = [
    (a) => z.array(a),
    (a) => z.array(a).max(2),
    (a) => z.tuple([a], z.string().min(1)),
    (a) => z.record(z.string(), a),
    (a) => z.record(z.string().regex(/^[ab]$/), a),
    (a, b) => z.object({ a, $id: b.optional(), '"': b.optional() }),
    (a, b) => z.object({ a: a.optional() }).catchall(b),
    (a, b) => z.union([a, b]),
    (a) => z.lazy(() => a),
    (a) => a.nullable(),
    (a) => a.refine(async (value) => value !== 1),
    (a) => a.transform((value) => [value]),
  ];
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(z.number(), z.string().min(1), z.boolean(), z.unknown(), z.int().default(7)),
      ...makers.map(from),
    ),
  };
});
const serve = (routes, test) => serving(webRunner.withConfiguration(controller(routes)), test);

describe('any schema', () => {
  it('gives what zod gives, for a body and for an answer, and a valid OpenAPI document', async () => {
    const schemas = fc.sample(schema, 150);
    const routes = schemas.flatMap((each, at) => [
      [`in${at}`, [PostMapping(`/in/${at}`, { body: each }), ({ body }) => ({ body })]],
      [
        `out${at}`,
        [PostMapping(`/out/${at}`, { response: z.object({ it: each }) }), ({ body }) => ({ it: body, hidden: 1 })],
      ],
    ]);
    await serve(Object.fromEntries(routes), async ({ get, post }) => {
      let accepted = 0;
      for (const [at, each] of schemas.entries()) {
        const tried = await Promise.all(
          fc
            .sample(json, { numRuns: 60, seed: at })
            .map(async (value) => ({ value, ...(await each.safeParseAsync(value)) })),
        );
        for (const { value, success, data, error } of [true, false].flatMap((wanted) =>
          tried.filter((one) => one.success === wanted).slice(0, 3),
        )) {
          const [asBody, asAnswer] = [
            await post(`/in/${at}`, JSON.stringify(value)),
            await post(`/out/${at}`, JSON.stringify(value)),
          ];
          if (success)
            expect([asBody.body, asAnswer.body]).to.eql(JSON.parse(JSON.stringify([{ body: data }, { it: data }])));
          else
            expect([asBody.body.errors.map(({ path, detail }) => path + detail).sort(), asAnswer.status]).to.eql([
              error.issues.map(({ path, message }) => path.join('.') + message).sort(),
              500,
            ]);
          accepted += Number(success);
        }
      }
      expect(accepted).to.be.above(200);
      expect(await validate((await get('/openapi.json')).body)).to.include({ valid: true });
    });
  });
});

describe('a request schema', () => {
  it('may throw or reject anywhere, and runs each refinement once', () => {
    let runs = 0;
    const rejects = async () => Promise.reject(new Error('internal'));
    const throws = () => JSON.parse('{');
    const text = z.string();
    const bodies = [
      z.object({ a: text.refine(rejects) }),
      z.object({ a: text.refine(() => sleep(5, true)).refine(rejects) }),
      z.object({ a: text.refine(rejects), b: text.transform(throws) }),
      z.object({ a: text.refine(rejects).refine(throws) }),
    ];
    const routes = bodies.map((body, at) => [
      `r${at}`,
      [PostMapping(`/${at}`, { body, query: z.object({}).refine(at === 3 ? rejects : () => true) }), () => 'ran'],
    ]);
    const counted = [PostMapping('/counted', { body: z.object({ a: text.refine(async () => ++runs) }) }), () => runs];
    return serve({ ...Object.fromEntries(routes), counted }, async ({ post }) => {
      for (const at of bodies.keys()) expect((await post(`/${at}`, { a: 'a', b: 'b' })).status).to.equal(500);
      expect((await post('/counted', { a: 'a' })).body).to.equal(1);
    });
  });

  it('converts texts for whichever option of a union takes them', () => {
    const kinds = z.discriminatedUnion('v', [
      z.object({ v: z.literal(1), a: z.int() }),
      z.object({ v: z.literal(2), a: z.string() }),
    ]);
    const either = z.object({ a: z.union([z.int().refine(async (n) => n > 5), z.string()]) });
    return serve(
      {
        a: [GetMapping('/a', { query: either }), ({ query }) => query],
        b: [GetMapping('/b', { query: kinds }), ({ query }) => query],
      },
      async ({ get }) => {
        const answers = await Promise.all(
          ['/a?a=7', '/a?a=3', '/b?v=1&a=1', '/b?v=2&a=1'].map(async (path) => (await get(path)).body.a),
        );
        expect(answers).to.eql([7, '3', 1, '1']);
      },
    );
  });

  it('lists the first errors only, and refuses what is nested too deeply', () => {
    const Tree = z.object({
      get kids() {
        return z.array(Tree);
      },
    });
    return serve({ a: [PostMapping('/', { body: Tree }), () => 'ran'] }, async ({ post }) => {
      expect((await post('/', { kids: Array.from({ length: 1000 }, () => ({})) })).body.errors).to.have.length(50);
      expect((await post('/', '{"kids":['.repeat(50_000) + ']}'.repeat(50_000))).body.detail).to.include(
        'nested too deeply',
      );
      expect((await post('/', { kids: [{ kids: [] }] })).text).to.equal('ran');
    });
  });
});

describe('a response schema', () => {
  const User = z.object({ name: z.string() });
  const ada = { name: 'Ada', hash: 'x' };

  it('filters a success of another status too, unless that has a shape of its own', () =>
    serve(
      {
        a: [GetMapping('/a', { status: 201, response: { 200: User } }), () => ada],
        b: [GetMapping('/b', { response: { 200: User } }), (_, reply) => reply.code(201).send(ada)],
        c: [GetMapping('/c', { response: { 200: User } }), (_, reply) => reply.code(202).send({ queued: true })],
      },
      async ({ get }) =>
        expect([(await get('/a')).body, (await get('/b')).body, (await get('/c')).body]).to.eql([
          { name: 'Ada' },
          { name: 'Ada' },
          { queued: true },
        ]),
    ));

  it('writes maps, sets and big integers', () => {
    const response = z.object({ map: z.map(z.string(), User), set: z.set(z.bigint()), at: z.date() });
    return serve(
      {
        a: [
          GetMapping('/', { response }),
          () => ({ map: new Map([['a', ada]]), set: new Set([2n ** 64n]), at: new Date(0) }),
        ],
      },
      async ({ get }) => {
        expect((await get('/')).body).to.eql({
          map: { a: { name: 'Ada' } },
          set: ['18446744073709551616'],
          at: '1970-01-01T00:00:00.000Z',
        });
        const { properties } = (await get('/openapi.json')).body.paths['/'].get.responses[200].content[
          'application/json'
        ].schema;
        expect([properties.map.additionalProperties.required, properties.set.items.type]).to.eql([['name'], 'string']);
      },
    );
  });
});

describe('the OpenAPI document', () => {
  it('is valid for awkward routes, and names its operations', () =>
    serve(
      {
        find: [
          GetMapping('/a/:id(^\\d+$)', {
            params: z.object({ id: z.int(), stray: z.string().optional() }),
            query: z.record(z.string(), z.int()),
          }),
          () => {},
        ],
        remove: [
          DeleteMapping('/a/:key', {
            operationId: 'drop',
            tags: ['Shelf'],
            deprecated: true,
            description: 'Gone',
            status: 204,
          }),
          () => {},
        ],
        add: [PostMapping('/b/:page?', { body: z.object({ $id: z.string(), $ref: z.string() }).optional() }), () => {}],
        any: [RequestMapping('/files/*', { headers: z.object({ 'X-A': z.string() }) }), () => {}],
      },
      async ({ get }) => {
        const document = (await get('/openapi.json')).body;
        expect(await validate(structuredClone(document))).to.include({ valid: true });
        const { paths } = document;
        expect(paths).to.have.keys('/a/{id}', '/b/{page}', '/b', '/files/{wildcard}');
        expect(paths['/a/{id}'].get).to.deep.include({ operationId: 'find', tags: ['Routes'] });
        expect(paths['/a/{id}'].delete).to.deep.include({
          operationId: 'drop',
          tags: ['Shelf'],
          deprecated: true,
          description: 'Gone',
        });
        expect(paths['/b'].post.requestBody.required).to.equal(false);
        expect(paths['/b'].post.responses[400].content).to.have.keys('application/problem+json');
        const ids = Object.values(paths).flatMap((path) => Object.values(path).map(({ operationId }) => operationId));
        expect(new Set(ids).size).to.equal(ids.length);
      },
    ));
});
