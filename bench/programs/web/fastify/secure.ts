import helmet from '@fastify/helmet';
import type { FastifyInstance } from 'fastify';
import { jwtVerify } from 'jose';

export async function requireTokens(app: FastifyInstance, secret: string): Promise<void> {
  // Given bytes, jose would import the key for each token.
  const key = await crypto.subtle.importKey('raw', Buffer.from(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    'verify',
  ]);
  await app.register(helmet);
  app.addHook('onRequest', async ({ headers }) => {
    await jwtVerify(headers.authorization?.slice('Bearer '.length) ?? '', key, { algorithms: ['HS256'] });
  });
}
