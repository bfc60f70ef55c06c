import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from '../errors/http-error.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** The bytes of the body, on a route with `rawBody: true`. */
    rawBody?: Buffer;
  }
}

/** A stream of bytes that were read already. Fastify compares `received` with the request's length. */
export function replay(bytes: Buffer, received: number): Readable {
  return Object.assign(Readable.from([bytes], { objectMode: false }), { receivedEncodedLength: received });
}

/** A `preParsing` hook that sets `request.rawBody`. */
export async function keepRawBody(
  request: FastifyRequest,
  reply: FastifyReply,
  payload: Readable & { receivedEncodedLength?: number },
): Promise<Readable> {
  const { bodyLimit } = request.routeOptions;
  let [bytes, length] = [Buffer.alloc(0), 0];
  try {
    for await (const chunk of payload.iterator({ destroyOnReturn: false })) {
      const part = Buffer.from(chunk);
      if ((length += part.length) > bodyLimit) break;
      // A list of the chunks could be far larger than they are.
      if (length > bytes.length) bytes = Buffer.concat([bytes], Math.min(length * 2, bodyLimit));
      part.copy(bytes, length - part.length);
    }
  } catch (cause) {
    throw new HttpError(400, 'The body could not be read.', {}, { cause });
  }
  if (length > bodyLimit) {
    void reply.header('connection', 'close');
    throw new HttpError(413, 'Request body is too large');
  }
  return replay((request.rawBody = bytes.subarray(0, length)), payload.receivedEncodedLength ?? length);
}
