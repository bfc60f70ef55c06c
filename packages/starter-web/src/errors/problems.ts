// Every answer that the application did not write itself leaves through here.
import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { ProblemDetails } from './http-error.js';

export type Mask = (text: string, key?: string) => string;

const TYPE = 'application/problem+json; charset=utf-8';
// What a handler may have said of the answer that it then failed to give.
const CONTENT_HEADERS = [
  'content-encoding',
  'content-disposition',
  'content-range',
  'etag',
  'last-modified',
  'transfer-encoding',
];
const CACHING_HEADERS = ['cache-control', 'expires'];

/** A member is masked by its name too, but not what lies inside one, such as `errors.password`. */
function textOf(problem: ProblemDetails, url: string | undefined, mask: Mask): string {
  // The query is left out of `instance`, since it may hold a token.
  const whole = {
    type: 'about:blank',
    title: STATUS_CODES[problem.status],
    instance: url?.split('?', 1)[0],
    ...problem,
  };
  return JSON.stringify(whole, function (this: unknown, key, value: unknown) {
    if (typeof value === 'bigint') value = String(value);
    if ((typeof value !== 'string' && typeof value !== 'number') || (this === whole && key === 'status')) return value;
    const masked = mask(String(value), this === whole ? key : undefined);
    return masked === String(value) ? value : masked;
  });
}

export function sendProblem(
  reply: FastifyReply,
  problem: ProblemDetails,
  mask: Mask,
  headers: object = {},
): FastifyReply {
  const { status } = problem;
  for (const name of status >= 500 ? [...CONTENT_HEADERS, ...CACHING_HEADERS] : CONTENT_HEADERS)
    reply.removeHeader(name);
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined && !/^(content-(type|length|encoding)|transfer-encoding)$/i.test(name))
      reply.header(name, value);
  // After a header was refused, Node keeps the status text of the failed answer.
  reply.raw.statusMessage = '';
  // Sent as text, so that no schema or serializer of the route applies to it.
  return reply
    .serializer(null!)
    .code(status)
    .type(TYPE)
    .send(textOf(problem, reply.request.url, mask));
}

/** For when a problem could not be sent. It passes no hook, and keeps only the headers that are sure to be sound. */
export function writeBareProblem(reply: FastifyReply, status: number): void {
  const { raw } = reply.hijack();
  if (raw.headersSent) return raw.writableEnded ? undefined : void raw.destroy();
  const kept = Object.entries(reply.getHeaders()).filter(
    ([name, value]) => /^(access-control-[a-z-]+|vary|connection)$/.test(name) && /^[ -~]*$/.test(String(value)),
  );
  for (const name of raw.getHeaderNames()) raw.removeHeader(name);
  const text = textOf({ status }, undefined, (each) => each);
  raw
    .writeHead(status, STATUS_CODES[status], {
      ...Object.fromEntries(kept),
      'content-type': TYPE,
      'content-length': text.length,
    })
    .end(text);
}

const CLIENT_ERRORS: Readonly<Record<string, ProblemDetails>> = {
  ERR_HTTP_REQUEST_TIMEOUT: { status: 408, detail: 'The request did not arrive in time.' },
  HPE_HEADER_OVERFLOW: { status: 431 },
  HPE_CHUNK_EXTENSIONS_OVERFLOW: { status: 413 },
};

/** Answers what Node could not read as a request. */
export function onClientError(
  { code = '' }: NodeJS.ErrnoException,
  socket: Duplex & { _httpMessage?: ServerResponse },
): void {
  const problem = CLIENT_ERRORS[code] ?? { status: 400, detail: 'The request is not valid HTTP.' };
  const text = textOf(problem, undefined, (each) => each);
  const head = `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}\r\ncontent-type: ${TYPE}\r\ncontent-length: ${text.length}`;
  if (socket.writable && !socket._httpMessage?.headersSent) socket.write(`${head}\r\nconnection: close\r\n\r\n${text}`);
  socket.destroy();
}

/** Answers outside Fastify. */
export function writeProblem(response: ServerResponse, status: number): void {
  response
    .writeHead(status, { 'content-type': TYPE, connection: 'close' })
    .end(textOf({ status }, undefined, (each) => each));
}
