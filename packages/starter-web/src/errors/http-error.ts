import type { FastifyReply, FastifyRequest } from 'fastify';

/** An RFC 9457 problem. `title` defaults to the status's name; further members are sent as they are. */
export interface ProblemDetails {
  readonly status: number;
  readonly type?: string;
  readonly title?: string;
  readonly detail?: string;
  readonly [member: string]: unknown;
}

/** Throw it from a handler to answer with a problem. Its `detail` is shown to the client. */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';
  readonly problem: ProblemDetails;
  /** Sent with the answer, such as `Retry-After`. */
  readonly headers?: Readonly<Record<string, string | number | readonly string[]>>;

  constructor(
    readonly status: number,
    detail?: string,
    members: Readonly<Record<string, unknown>> = {},
    options?: ErrorOptions & Pick<HttpError, 'headers'>,
  ) {
    super(detail, options);
    if (!(status >= 400 && status <= 599))
      throw new RangeError(`An HttpError takes a status from 400 to 599, not ${status}.`);
    this.headers = options?.headers;
    this.problem = { detail, ...members, status };
  }
}

/** A bean that turns errors into answers. They are asked by `@Order`, until one returns a problem or sends a reply. */
export abstract class ExceptionHandler {
  abstract handle(
    error: unknown,
    request: FastifyRequest,
    reply: FastifyReply,
  ): ProblemDetails | FastifyReply | undefined | Promise<ProblemDetails | undefined>;
}
