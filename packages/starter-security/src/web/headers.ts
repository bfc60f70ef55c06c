import { loadLibrary } from '@vernal/core';
import { FastifyPlugin } from '@vernal/starter-web';
import { SecurityProperties } from '../settings/security-properties.js';

/** Sets Helmet's headers. They are the same for every answer, so Helmet is asked once. */
export function securityHeaders({ headers: given, oidc }: SecurityProperties): FastifyPlugin {
  const headers = new Map<string, string>();
  // A logout is a form that ends at the issuer.
  const formAction = ["'self'", ...(oidc.issuerUri ? [new URL(oidc.issuerUri).origin] : [])];
  const collector = {
    setHeader: (name: string, value: string) => headers.set(name.toLowerCase(), value),
    removeHeader() {},
  };
  loadLibrary('helmet', import.meta.url)({ contentSecurityPolicy: { directives: { formAction } } })(
    {},
    collector,
    () => undefined,
  );
  for (const [name, value] of Object.entries(given)) collector.setHeader(name.replaceAll('_', '-'), value);
  const all = Object.fromEntries([...headers].filter(([, value]) => value !== ''));
  return { register: (app) => app.addHook('onRequest', (_, reply, done) => (reply.headers(all), done())) };
}
