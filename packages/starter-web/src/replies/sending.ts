// `reply.sent` turns true only once every hook has let the answer pass. Until then Fastify would accept a second one,
// and writing that can throw where nobody catches it.
import { PassThrough, pipeline } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { fastifySymbols, hasHook, replyPrototypeOf } from './fastify-internals.js';

/** Which turn has sent: `true` for the handler's, or else a mark of the error handler at work. */
const SENT_BY = Symbol('sent by');
const SENDS_LATER = Symbol('sends later');
const MEANT_ERROR = Symbol('meant error');
// The reply methods of Fastify and its plugins that answer once they have read a file or asked a server.
const LATE_SENDERS = /^(send[A-Z]\w*|download|view|render|from|compress|callNotFound)$/;

type Marked = FastifyReply & Record<symbol, unknown>;

/** Lets each reply send once, and turns whatever sending throws into an error of the request. */
export function guardSending(app: FastifyInstance): void {
  const { kReplyIsError, kReplyNextErrorHandler } = fastifySymbols();
  const prototype = replyPrototypeOf(app.decorateReply(SENT_BY, null));
  const send = prototype.send as (this: FastifyReply, payload: unknown) => FastifyReply;
  prototype.send = function (this: Marked, payload: any): FastifyReply {
    const turn = this[kReplyNextErrorHandler] ?? true;
    if (this[SENT_BY] === turn && !this[kReplyIsError] && !this.sent) {
      if (payload !== undefined)
        this.log.warn(`${this.request.method} ${this.routeOptions.url} answered twice. The second answer was dropped.`);
      return this;
    }
    this[SENT_BY] = turn;
    if (payload instanceof Error && !this[kReplyIsError]) this[MEANT_ERROR] = payload;
    try {
      // Writing an object to a response throws inside the stream's own events. Here it fails the stream.
      const isRisky = payload?.readableObjectMode === true;
      return send.call(
        this,
        isRisky ? pipeline(payload, new PassThrough({ writableObjectMode: true }), () => undefined) : payload,
      );
    } catch (error) {
      if (this[kReplyNextErrorHandler] === false) this.raw.destroy();
      else this[kReplyIsError] = true;
      return this.raw.destroyed ? this : this.send(error);
    }
  };
}

/** Call it once the plugins are loaded. */
export function guardPlugins(app: FastifyInstance): void {
  const prototype = replyPrototypeOf(app);
  for (const name of ['callNotFound', ...Object.keys(prototype)].filter((each) => LATE_SENDERS.test(each))) {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.get ? undefined : prototype[name];
    if (typeof method !== 'function') continue;
    prototype[name] = function (this: Marked, ...args: unknown[]): unknown {
      this[SENDS_LATER] = true;
      return method.apply(this, args);
    };
  }
  if (hasHook(app, 'onSend')) app.addHook('onSend', lastOnSend);
}

/** Fastify catches what is thrown while it calls a hook. After this one, that includes writing the answer. */
export function lastOnSend(_: FastifyRequest, __: FastifyReply, ___: unknown, done: () => void): void {
  done();
}

/** Whether an answer has been sent or is on its way. */
export function isAnswering(reply: FastifyReply): boolean {
  const { raw, [SENT_BY]: sentBy, [SENDS_LATER]: sendsLater } = reply as Marked;
  return sentBy !== null || sendsLater === true || reply.sent || raw.headersSent || raw.listenerCount('unpipe') > 0;
}

/** Whether the error handler at work has sent an answer. */
export function hasHandledError(reply: FastifyReply): boolean {
  return reply.sent || (reply as Marked)[SENT_BY] === (reply as Marked)[fastifySymbols().kReplyNextErrorHandler];
}

/** Whether the application gave this error to `reply.send`, rather than let it escape. */
export function wasSent(reply: FastifyReply, error: unknown): boolean {
  return error instanceof Error && (reply as Marked)[MEANT_ERROR] === error;
}
