import { type Problem, VernalError } from '@vernal/core';
import { unescape } from 'node:querystring';
import { ONE_HOST, ruleOf, type Wishes } from './parameters.js';
import type { Target } from './target.js';

/** A URL, understood. No driver is given the URL itself, since each would drop some of it. */
export interface Address extends Wishes {
  /** SQLite's file, as written. */
  readonly path?: string;
  readonly warnings: readonly string[];
}

// libpq takes a user without a host, where a parameter names the socket's folder. `URL` does not.
const NO_HOST = /^(\w+:\/\/[^/?#]*@)(?=\/)/;

export function addressOf({ database, url, origin }: Target): Address {
  const wishes: Wishes = { database: database!, options: {}, tlsModes: [], tlsFiles: {}, tlsOptions: {}, pragmas: [] };
  const { path, query } = database === 'sqlite' ? splitFileUrl(url) : splitServerUrl(url, origin!, wishes);
  const [problems, warnings]: [Problem[], string[]] = [[], []];
  for (const [name, value] of new URLSearchParams(query)) {
    // A switch for TLS may stand without a value. Any other parameter is unset when it is empty, as in libpq.
    const meant = value || (/^(use|require)?(ssl|tls)$/i.test(name) ? 'true' : '');
    const objection = meant && ruleOf(database!, name)(meant, wishes, name);
    if (!objection) continue;
    // What does not look like a name may be the rest of a password.
    const parameter = `${origin} has ${/^[\w.-]{1,64}$/.test(name) ? `the parameter ${name}` : 'a parameter'}`;
    if (objection.isFatal)
      problems.push({ description: `${parameter}, which cannot be followed.`, action: objection.action });
    else warnings.push(`${parameter}, which is not followed. ${objection.action}`);
  }
  if (problems.length > 0) throw new VernalError(problems);
  return { ...wishes, path, warnings };
}

/** `sqlite:path`, `sqlite://path` and `sqlite:///absolute/path`, or SQLite's own `file:` form behind the scheme. */
function splitFileUrl(url: string): { path: string; query: string } {
  const [, isUri, path, query = ''] =
    /^sqlite:(?:\/\/)?(file:(?:\/\/(?:localhost)?(?=\/))?)?([^?]*)(?:\?(.*))?$/is.exec(url)!;
  return { path: isUri ? unescape(path!) : path!, query };
}

function splitServerUrl(written: string, origin: string, { options }: Wishes): { path?: undefined; query: string } {
  const text = written.replace(NO_HOST, '$1localhost');
  if (/^[\w:]+:\/\/([^/?#]*@)?[^@/?#]*,[^@]*$/.test(text.split('?')[0]!))
    throw new VernalError({
      description: `${origin} names several hosts, and the driver takes one.`,
      action: ONE_HOST,
    });
  const url = URL.canParse(text) && /^\w+:\/\//.test(text) ? new URL(text) : undefined;
  // An unescaped / ? or # in a password ends the host early, and the rest of the password would be taken for a path.
  if (!url || (url.pathname + url.hash).includes('@') || /^\?[^=]*@/.test(url.search)) {
    throw new VernalError({
      description: `${origin} is not a valid URL.`,
      action:
        'Write scheme://user:password@host:port/database. Percent-encode signs in the password, or set vernal.datasource.password.',
    });
  }
  const { hostname, port, username, password, pathname } = url;
  const parts = { host: hostname.replace(/^\[|\]$/g, ''), port, user: username, password, database: pathname.slice(1) };
  for (const [name, value] of Object.entries(parts)) if (value) options[name] = unescape(value);
  // libpq and JDBC know no fragment, so a # belongs to the last parameter.
  return { query: url.search && url.search + url.hash };
}
