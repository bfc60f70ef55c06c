import { Bean, Component, Configuration, Order } from '@vernal/core';
import * as web from '@vernal/starter-web';
import {
  ExceptionHandler,
  FastifyPlugin,
  GetMapping,
  HttpError,
  PostMapping,
  RequestMapping,
  RestController,
} from '@vernal/starter-web';
import { expect } from 'chai';
import { z } from 'zod';
import { serving, webRunner } from '#support/web';

class OutOfStock extends Error {}

@RestController('/items')
class Items {
  @GetMapping('/{id}', {
    params: z.object({ id: z.int() }),
    query: z.object({ tags: z.array(z.string()).default([]), full: z.boolean().optional() }),
  })
  find({ params, query }) {
    return { ...params, ...query };
  }

  @PostMapping('/', {
    body: z.object({ name: z.string(), size: z.number() }),
    response: z.object({ name: z.string() }),
    status: 201,
  })
  add({ body }) {
    return body;
  }

  @PostMapping('/checked', { body: z.object({ name: z.string().refine(async (name) => name !== 'taken') }) })
  checked({ body }) {
    return body;
  }

  @web.PutMapping() put() {
    return 'put';
  }
  @web.PatchMapping() patch() {
    return 'patch';
  }
  @web.OptionsMapping() options() {
    return 'options';
  }
  @web.DeleteMapping({ status: 204 }) remove() {}
  @web.HeadMapping() head(_, reply) {
    reply.header('x-count', '3');
  }
  @web.RequestMapping('/any') any({ method }) {
    return method;
  }
  @GetMapping('/moved', { status: 201 }) moved(_, reply) {
    return reply.redirect('/items/1');
  }
  @GetMapping('/broken') broken() {
    throw new Error('select * from secrets');
  }
  @GetMapping('/gone') async gone() {
    throw new HttpError(410, 'It is gone.', { since: 1999 });
  }
  @GetMapping('/sold') sold() {
    throw new OutOfStock();
  }
  @GetMapping('/unfit', { response: z.object({ name: z.string() }) }) unfit() {
    return { name: 1 };
  }
}

const runner = webRunner.withConfiguration(Items);

describe('controllers', () => {
  it('answer every HTTP method', () =>
    serving(runner, async (client) => {
      for (const method of ['PUT', 'PATCH', 'OPTIONS'])
        expect((await client(method, '/items')).text).to.equal(method.toLowerCase());
      expect((await client('DELETE', '/items/')).status).to.equal(204);
      expect((await client('HEAD', '/items')).headers.get('x-count')).to.equal('3');
      expect((await client('DELETE', '/items/any')).text).to.equal('DELETE');
      expect((await client.get('/items/moved')).body).to.include({ id: 1 });
    }));

  it('get paths and queries in the types of their schemas', () =>
    serving(runner, async ({ get }) => {
      expect((await get('/items/7?tags=007&full=false')).body).to.deep.equal({ id: 7, tags: ['007'], full: false });
      for (const path of ['/items/x', '/items/9007199254740993', '/items/7?full='])
        expect((await get(path)).status).to.equal(400);
    }));

  it('answer with their status, and only the fields of the response schema', () =>
    serving(runner, async ({ get, post }) => {
      expect(await post('/items', { name: 'a', size: 1 })).to.deep.include({ status: 201, body: { name: 'a' } });
      expect((await get('/items/unfit')).status).to.equal(500);
    }));

  it('list all that is wrong with a request', () =>
    serving(runner, async ({ post }) => {
      const { status, headers, body } = await post('/items', { size: '1' });
      expect([status, headers.get('content-type')]).to.deep.equal([400, 'application/problem+json; charset=utf-8']);
      expect(body.errors.map(({ path }) => path)).to.deep.equal(['name', 'size']);
    }));

  it('await an asynchronous refinement', () =>
    serving(runner, async ({ post }) => {
      expect((await post('/items/checked', { name: 'taken' })).status).to.equal(400);
      expect((await post('/items/checked', { name: 'free' })).body).to.deep.equal({ name: 'free' });
    }));

  it('may not share a route', async () => {
    @RestController()
    class Other {
      @GetMapping('/items/:key') lookUp() {}
    }
    const { message } = await runner.withConfiguration(Other).runFailing();
    expect(message).to.match(/GET \/items\/:key[^]*Items#find \(.*routing\.test\.ts:\d+\)[^]*Other#lookUp \(/);
  });

  it('may not state a schema that would check nothing', () => {
    const id = z.string();
    for (const response of [{ id }, { '2xx': id }, { 200: { type: 'object' } }, undefined])
      expect(() => GetMapping('/', { response })).to.throw('The response of the route /');
    expect(() => PostMapping('/', { body: { id } })).to.throw('not a zod schema');
    expect(() => PostMapping('/', { bdy: id })).to.throw('unknown option bdy');
  });

  it('take only a path from the mapping on their class', async () => {
    for (const options of [{ headers: z.object({ token: z.string() }) }, { method: 'GET' }]) {
      @RestController()
      @RequestMapping('/admin', options)
      class Admin {}
      expect((await webRunner.withConfiguration(Admin).runFailing()).message).to.include('only a path applies');
    }
  });

  it('must be marked as such', async () => {
    @Component()
    class Unmarked {
      @GetMapping('/') home() {}
    }
    expect((await webRunner.withConfiguration(Unmarked).runFailing()).message).to.include('@RestController()');
  });
});

describe('problem details', () => {
  it('answer malformed, oversized and unknown requests', () =>
    serving(runner.withProperties({ 'server.body-limit': '1KB' }), async ({ get, post }) => {
      expect((await post('/items', '{"name":')).body).to.include({ status: 400, title: 'Bad Request' });
      expect((await post('/items', '{"__proto__":{}}')).status).to.equal(400);
      expect((await post('/items', { name: 'x'.repeat(2000) })).body).to.include({ status: 413 });
      expect((await post('/items', 'a', { 'content-type': 'text/csv' })).body).to.include({ status: 415 });
      expect((await get('/items/%zz')).body).to.include({ status: 400 });
      expect((await get('/nowhere?token=1')).body).to.include({ status: 404, instance: '/nowhere' });
    }));

  it('show an HttpError, and nothing of any other error', () =>
    serving(runner, async ({ get }) => {
      expect((await get('/items/gone')).body).to.include({ status: 410, detail: 'It is gone.', since: 1999 });
      expect((await get('/items/broken')).body).to.deep.equal({
        type: 'about:blank',
        title: 'Internal Server Error',
        status: 500,
        instance: '/items/broken',
      });
    }));

  it("keep a plugin's status, but not another server's, nor a secret or the headers of the failed answer", () => {
    const errors = {
      plugin: Object.assign(new Error('Slow down'), { statusCode: 429 }),
      upstream: Object.assign(new Error('Invalid key'), { statusCode: 401, requestId: 'r' }),
      secret: new HttpError(400, 'Not hunter22'),
    };
    @RestController()
    class Failing {
      @GetMapping('/:name') fail({ params }, reply) {
        reply.headers({ 'cache-control': 'max-age=60', 'content-encoding': 'gzip' });
        throw errors[params.name];
      }
    }
    return serving(
      webRunner.withConfiguration(Failing).withProperties({ 'a.password': 'hunter22' }),
      async ({ get }) => {
        expect((await get('/plugin')).body).to.include({ status: 429, detail: 'Slow down' });
        expect((await get('/secret')).body).to.include({ status: 400, detail: 'Not ******' });
        const { status, text, headers } = await get('/upstream');
        expect([status, text.includes('Invalid'), headers.get('cache-control')]).to.deep.equal([500, false, null]);
      },
    );
  });

  it('come from exception handlers, in their order', () => {
    @Component()
    class Rest extends ExceptionHandler {
      handle(_, __, reply) {
        return reply.code(418).send('tea');
      }
    }
    @Component()
    @Order(1)
    class Stock extends ExceptionHandler {
      handle(error) {
        return error instanceof OutOfStock ? { status: 409 } : undefined;
      }
    }
    return serving(runner.withConfiguration(Rest, Stock), async ({ get }) => {
      expect((await get('/items/sold')).body).to.include({ status: 409, title: 'Conflict' });
      expect(await get('/items/broken')).to.include({ status: 418, text: 'tea' });
    });
  });
});

describe('Fastify plugins', () => {
  it('are beans whose hooks reach every route', () => {
    @Configuration()
    class Plugins {
      @Bean(FastifyPlugin) stamp() {
        return { register: (app) => void app.addHook('onSend', async (_, reply) => void reply.header('x-stamp', '1')) };
      }
      @Bean(FastifyPlugin) extra() {
        return FastifyPlugin.of(async (app) => void app.get('/ping', () => 'pong'), { prefix: '/extra' });
      }
    }
    return serving(runner.withConfiguration(Plugins), async ({ get }) => {
      expect((await get('/items/1')).headers.get('x-stamp')).to.equal('1');
      expect((await get('/extra/ping')).text).to.equal('pong');
    });
  });
});

describe('OpenAPI', () => {
  it("is made from the routes' schemas", () =>
    serving(runner, async ({ get }) => {
      const { paths } = (await get('/openapi.json')).body;
      const { requestBody, responses } = paths['/items'].post;
      expect(requestBody.content['application/json'].schema.required).to.deep.equal(['name', 'size']);
      expect(responses).to.have.keys('201', '400', 'default');
      expect(paths['/items/{id}'].get.parameters.map(({ name }) => name)).to.have.members(['id', 'tags', 'full']);
    }));

  it('has references that lead to named and recursive schemas', () => {
    const User = z.object({ name: z.string(), age: z.int().default(0) }).meta({ id: 'User' });
    const Tree = z.object({
      owner: User,
      get children() {
        return z.array(Tree);
      },
    });
    @RestController()
    class Trees {
      @PostMapping('/trees', { query: User, body: Tree, response: User }) add() {}
    }
    return serving(webRunner.withConfiguration(Trees), async ({ get }) => {
      const { paths, components } = (await get('/openapi.json')).body;
      const follow = ({ $ref }) => components.schemas[$ref.replace('#/components/schemas/', '')];
      const { parameters, requestBody, responses } = paths['/trees'].post;
      const child = follow(requestBody.content['application/json'].schema.properties.children.items);
      expect(follow(child.properties.children.items)).to.equal(child);
      expect(follow(child.properties.owner).required).to.deep.equal(['name']);
      expect(follow(responses[200].content['application/json'].schema).required).to.deep.equal(['name', 'age']);
      expect(parameters.map(({ name }) => name)).to.deep.equal(['name', 'age']);
    });
  });

  it('is absent without its plugin', () =>
    serving(runner.withoutModules('@fastify/swagger'), async ({ get }) =>
      expect((await get('/openapi.json')).status).to.equal(404),
    ));
});

describe('a query', () => {
  const [a, b] = [z.object({ a: z.int() }), z.object({ b: z.boolean() })];
  const day = z.object({ day: z.date() });
  for (const [title, query, text, expected] of [
    ['an intersection', a.and(b), 'a=1&b=true', { a: 1, b: true }],
    ['a record', z.record(z.string(), z.int()), 'a=1&b=2', { a: 1, b: 2 }],
    ['a catch-all', z.object({ a: z.string() }).catchall(z.int()), 'a=1&b=2', { a: '1', b: 2 }],
    ['a tuple', z.object({ a: z.tuple([z.string(), z.int()], z.boolean()) }), 'a=1&a=1&a=1', { a: ['1', 1, true] }],
    ['a lazy schema', z.lazy(() => a), 'a=1', { a: 1 }],
    ['a leap day', day, 'day=2020-02-29', { day: '2020-02-29T00:00:00.000Z' }],
    ['a day that does not exist', day, 'day=2021-02-29', 400],
  ])
    it(`is read rightly with ${title}`, () => {
      @RestController()
      class Echo {
        @GetMapping('/', { query }) echo(request) {
          return request.query;
        }
      }
      return serving(webRunner.withConfiguration(Echo), async ({ get }) => {
        const { status, body } = await get(`/?${text}`);
        expect(status === 200 ? body : status).to.deep.equal(expected);
      });
    });
});

describe('a headers schema', () => {
  it('may name a header in any letter case', () => {
    @RestController()
    class Tenants {
      @GetMapping('/', { headers: z.object({ 'X-Tenant': z.string(), 'X-Page': z.int() }) }) find({ headers }) {
        return [headers['X-Tenant'], headers['X-Page']];
      }
    }
    return serving(webRunner.withConfiguration(Tenants), async (client) => {
      expect((await client.get('/', { 'x-tenant': 'a', 'X-PAGE': '2' })).body).to.eql(['a', 2]);
      expect((await client.get('/', { 'x-page': '2' })).status).to.equal(400);
    });
  });
});
