import { fastify } from 'fastify';
import { AsyncLocalStorage } from 'node:async_hooks';

class Store {
  find(id: string): object {
    return { id, title: 'Emma' };
  }
}

class Link {
  constructor(private readonly next: Store) {}

  find(id: string): object {
    return this.next.find(id);
  }
}

const app = fastify({ logger: process.env.SERVER_REQUEST_LOGGING === 'true' });
const secret = process.env.VERNAL_SECURITY_JWT_SECRET;
if (secret) await (await import('./secure.js')).requireTokens(app, secret);
if (process.env.SEARCH) (await import('./search.js')).addSearch(app);
let store = new Store();
if (process.env.SCOPED) {
  const storage = new AsyncLocalStorage<Store>();
  app.addHook('onRequest', (_request, _reply, done) => storage.run(new Store(), done));
  store = { find: (id) => storage.getStore()!.find(id) };
}
const shop = new Link(new Link(new Link(new Link(store))));
app.get<{ Params: { id: string } }>('/books/:id', ({ params }) => shop.find(params.id));
console.error(`ready ${await app.listen({ host: '127.0.0.1', port: 0 })}`);
