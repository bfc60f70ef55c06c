import { readFileSync } from 'node:fs';
import type { ServerOptions } from 'node:https';
import { Environment, loadLibrary, type PlanView, type Problem, VernalError } from '@vernal/core';
import { ServerProperties } from './server-properties.js';

const HEADERS_TIMEOUT = 60_000;
const PEM_KEYS = ['certificate', 'key', 'ca'] as const;

/** The options of Node's server. */
export function serverOptionsOf(
  { requestTimeout, keepAliveTimeout }: ServerProperties,
  environment: Environment,
): ServerOptions {
  const headersTimeout = Math.min(HEADERS_TIMEOUT, requestTimeout || HEADERS_TIMEOUT);
  // Node looks for late requests only every 30 seconds by default.
  const connectionsCheckingInterval = Math.ceil(Math.min(headersTimeout / 4, 5000));
  return {
    requestTimeout,
    headersTimeout,
    keepAliveTimeout,
    connectionsCheckingInterval,
    ...tlsOptionsOf(environment),
  };
}

function tlsOptionsOf(environment: Environment): ServerOptions | undefined {
  const [cert, key, ca] = PEM_KEYS.map((name) => pemOf(`server.ssl.${name}`, environment));
  if ((cert ?? key ?? ca) === undefined) return undefined;
  if (cert === undefined || key === undefined)
    throw new VernalError({
      description: `HTTPS needs server.ssl.${cert === undefined ? 'certificate' : 'key'} too.`,
      action: 'Set it to a PEM file, or to the text of one.',
    });
  try {
    loadLibrary<typeof import('node:tls')>('node:tls', import.meta.url).createSecureContext({ cert, key, ca });
  } catch (error) {
    throw new VernalError({
      description: `server.ssl.certificate (${environment.originOf('server.ssl.certificate')}) and server.ssl.key cannot be used: ${(error as Error).message}`,
      action: 'Give a certificate and its own key, in PEM, without a passphrase.',
    });
  }
  return { cert, key, ca, handshakeTimeout: HEADERS_TIMEOUT };
}

function pemOf(key: string, environment: Environment): string | undefined {
  const given = environment.getProperty(key);
  if (given === undefined || given.includes('-----BEGIN')) return given?.replaceAll('\\n', '\n');
  try {
    return readFileSync(environment.resources.resolve(given), 'utf8');
  } catch (error) {
    throw new VernalError({
      description: `${key} (${environment.originOf(key)}) names a file that cannot be read: ${(error as NodeJS.ErrnoException).code}.`,
      action: 'Set it to a PEM file, or to the text of one.',
    });
  }
}

export function checkTls({ environment }: PlanView): Problem[] {
  tlsOptionsOf(environment);
  return [];
}
