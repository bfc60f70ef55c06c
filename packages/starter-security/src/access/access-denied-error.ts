import { HttpError } from '@vernal/starter-web';

/** A rule has refused a call. In a request it becomes 401 for a caller who is not signed in, and else 403. */
export class AccessDeniedError extends HttpError {
  override readonly name: string = 'AccessDeniedError';

  /** `challenge` is given for a caller who is not signed in. */
  constructor(detail = 'You may not do this.', challenge?: string) {
    super(challenge ? 401 : 403, detail, {}, challenge ? { headers: { 'www-authenticate': challenge } } : undefined);
  }
}
