import { Component } from '@vernal/core';
import { constraintViolationOf } from '@vernal/starter-db';
import { ExceptionHandler, HttpError, type ProblemDetails } from '@vernal/starter-web';

/** Conduit's clients expect 422 and `errors.body` for whatever is wrong with their input. */
@Component()
export class InputErrors extends ExceptionHandler {
  handle(error: unknown): ProblemDetails | undefined {
    const violation = constraintViolationOf(error);
    if (violation?.kind === 'unique')
      return { status: 422, errors: { body: [`${violation.columns?.join() ?? 'it'} has already been taken`] } };
    if (!(error instanceof HttpError)) return undefined;
    const listed = error.problem.errors as { path: string; detail: string }[] | undefined;
    return listed && { status: 422, errors: { body: listed.map(({ path, detail }) => `${path} ${detail}`) } };
  }
}
