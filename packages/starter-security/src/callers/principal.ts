import type { FastifyRequest } from '@vernal/starter-web';

/** Who is calling. */
export interface Principal {
  readonly name: string;
  readonly roles: readonly string[];
  readonly claims: Readonly<Record<string, any>>;
}

/** A principal, whose roles and claims may be left out. */
export type PrincipalLike = Pick<Principal, 'name'> & Partial<Principal>;

/** A bean that tells who sent a request, as by an API key. They are asked by `@Order`, until one knows. */
export abstract class Authenticator {
  /** Gives `undefined` for a request without such credentials. For wrong ones, throw an `HttpError` with 401. */
  abstract authenticate(request: FastifyRequest): PrincipalLike | undefined | Promise<PrincipalLike | undefined>;
}

/** Refuses what only looks like one: roles that are a text would match any part of it. */
export function toPrincipal(given: PrincipalLike): Principal {
  const { name, roles = [], claims = {} } = Object(given) as PrincipalLike;
  if (typeof name !== 'string' || name === '' || !Array.isArray(roles))
    throw new TypeError(
      "A principal needs a name that is a text, and roles that are a list, as in { name: 'ada', roles: [] }.",
    );
  return { ...given, name, roles, claims };
}

/** The roles in a claim whose name may itself hold dots, as a URL does, or be a path. */
export function principalOf(claims: Readonly<Record<string, any>>, rolesClaim: string): Principal {
  const roles: unknown = claims[rolesClaim] ?? rolesClaim.split('.').reduce((inner, step) => inner?.[step], claims);
  const listed: unknown[] = typeof roles === 'string' ? roles.split(' ') : Array.isArray(roles) ? roles : [];
  return toPrincipal({
    name: claims.sub,
    roles: listed.filter((role): role is string => typeof role === 'string' && role !== ''),
    claims,
  });
}
