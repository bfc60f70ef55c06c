import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { replay } from './raw-body.js';

/** Express's body parsers and several function platforms leave what they have read in these. */
type ReadRequest = IncomingMessage & { readonly rawBody?: unknown; readonly body?: unknown };

/** Lets Fastify parse a body that the host has read already. It would otherwise wait for it for ever. */
export function acceptReadBodies(app: FastifyInstance): void {
  app.addHook('preParsing', ({ raw }, _, payload, done) => {
    const { 'content-length': length = '0', 'transfer-encoding': encoding } = raw.headers;
    if (!raw.readableEnded) return done(null, payload);
    const bytes = length === '0' && encoding === undefined ? Buffer.alloc(0) : bytesOf(raw);
    if (bytes === undefined)
      return done(new Error("The host has read this request's body. Mount WebServer#handler before its body parsers."));
    done(null, replay(bytes, Number(length) || bytes.length));
  });
}

function bytesOf({ rawBody, body, headers }: ReadRequest): Buffer | undefined {
  const kept = rawBody ?? body;
  if (Buffer.isBuffer(kept)) return kept;
  if (typeof kept === 'string') return Buffer.from(kept);
  const isJson = kept !== undefined && /[/+]json\s*(;|$)/i.test(headers['content-type'] ?? '');
  return isJson ? Buffer.from(JSON.stringify(kept)) : undefined;
}
