import { serverUrl, type Settings } from './settings.js';

// libpq takes a user without a host, where a parameter names the socket's folder. `URL` does not.
const NO_HOST = /^(\w+:\/\/[^/?#]*@)(?=\/)/;

/** The connection string for pg, which lets it beat every other option. */
export function postgresUrl(settings: Settings): URL {
  const { username, password, tls } = settings;
  const url = serverUrl({ ...settings, url: settings.url.replace(NO_HOST, '$1localhost') });
  const parameters = url.searchParams;
  if (username !== undefined) parameters.set('user', username);
  if (password !== undefined) parameters.set('password', password);
  if (tls !== undefined)
    for (const name of ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey']) parameters.delete(name);
  // pg takes the text `false` for true.
  if (parameters.get('ssl') === 'false') parameters.set('ssl', '0');

  // pg ignores JDBC's `currentSchema`, a search path, and Prisma's `schema`, one name. Poolers refuse `options`, so the default sets none.
  const schema = parameters.get('schema');
  const path =
    parameters.get('currentSchema') ??
    (schema && schema !== 'public' ? `"${schema.replaceAll('"', '""')}"` : undefined);
  if (path && path !== 'public')
    parameters.set(
      'options',
      `${parameters.get('options') ?? ''} -c search_path=${path.replace(/[\\\s]/g, '\\$&')}`.trim(),
    );
  return url;
}
