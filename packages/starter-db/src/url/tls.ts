import { VernalError } from '@vernal/core';
import type { ConnectionOptions } from 'node:tls';
import type { DataSourceProperties } from './data-source-properties.js';
import type { TlsMode, Wishes } from './parameters.js';

/** How to secure a connection, from the URL and the properties together. */
export interface Tls {
  /** Plain text will do if the server has no TLS. */
  readonly isOptional: boolean;
  readonly verifiesHost: boolean;
  readonly options: ConnectionOptions;
  /** The parameter or property that asks for it. */
  readonly reason: string;
}

const WEAKEST_FIRST: readonly TlsMode[] = ['off', 'prefer', 'on', 'encrypt', 'verify-ca', 'verify-full'];

/** Of parameters that disagree, the strictest wins. `undefined` means that nothing was said. */
export function tlsOf(
  wishes: Wishes,
  { enabled, verify, ca, certificate, key }: DataSourceProperties['tls'],
  origin: string,
  read: (location: string) => string,
): Tls | false | undefined {
  const files = { ...wishes.tlsFiles };
  // To Prisma, `sslcert` is the certificate to trust. A client's own would come with a key.
  if (files.cert && !files.key && !key && !files.ca) [files.ca, files.cert] = [files.cert, undefined];
  const asked =
    wishes.tlsModes.toSorted((a, b) => WEAKEST_FIRST.indexOf(a.mode) - WEAKEST_FIRST.indexOf(b.mode)).at(-1) ??
    ((files.ca ?? files.cert) ? { mode: 'on', parameter: 'A certificate in the URL' } : undefined);

  if (enabled === false && asked && asked.mode !== 'off' && asked.mode !== 'prefer') {
    throw new VernalError({
      description: `${origin} asks for TLS (${asked.parameter}), and vernal.datasource.tls.enabled is false.`,
      action: 'Remove one of the two.',
    });
  }
  if (enabled === false) return false;
  const isSet = enabled ?? Boolean(ca ?? certificate);
  // As the mysql client does. MySQL takes a first login only over TLS.
  const isByDefault = wishes.database === 'mysql' && !wishes.options.socketPath;
  let mode = isSet ? 'verify-full' : (asked?.mode ?? (isByDefault ? 'prefer' : undefined));
  if (mode === undefined || mode === 'off') return mode && false;
  const isOptional = mode === 'prefer' && !files.ca;
  if (mode === 'on') mode = wishes.isLax ? 'encrypt' : 'verify-full';
  const verifies = verify && (mode.startsWith('verify') || files.ca !== undefined);

  const pem = (location?: string, path?: string): string | undefined =>
    location ? read(location) : path && read(`file:${path}`);
  const pems = { ca: pem(ca, files.ca), cert: pem(certificate, files.cert), key: pem(key, files.key) };
  return {
    isOptional,
    // Anyone can get a certificate from a public authority, so without one's own only the host name proves anything.
    verifiesHost: verifies && (mode === 'verify-full' || !(pems.ca ?? wishes.tlsOptions.ca)),
    options: {
      ...wishes.tlsOptions,
      ...Object.fromEntries(Object.entries(pems).filter(([, text]) => text)),
      rejectUnauthorized: verifies,
    },
    reason: isSet ? 'vernal.datasource.tls' : (asked?.parameter ?? 'The default'),
  };
}
