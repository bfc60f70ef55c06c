import { parse as parseForm } from 'node:querystring';
import { Environment } from '@vernal/core';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { HttpError } from '../errors/http-error.js';
import { hasParserForAnyType } from '../replies/fastify-internals.js';
import { foreignRequestTest } from './foreign-requests.js';

const JSON_TYPE = /^application\/[\w.+-]+\+json\s*(;|$)/i;
const FORM_TYPE = /^application\/x-www-form-urlencoded\s*(;|$)/i;
const MOST_FIELDS = 10_000;

/** Whether the body's fields are all text. */
export function isForm({ headers }: FastifyRequest): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i.test(headers['content-type'] ?? '');
}

/** Reads JSON in all its media types, and forms. Call it after the plugins, so that their parsers win. */
export function addBodyParsers(app: FastifyInstance, environment: Environment): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  const isForeign = foreignRequestTest(environment);
  const unlessTaken = (add: () => void): void => {
    try {
      add();
    } catch (error) {
      if ((error as FastifyError).code !== 'FST_ERR_CTP_ALREADY_PRESENT') throw error;
    }
  };
  if (app.hasContentTypeParser('application/json'))
    unlessTaken(() =>
      app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) =>
        text === '' ? done(null, undefined) : parseJson(request, text, done),
      ),
    );
  if (hasParserForAnyType(app)) return;
  app.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, bytes, done) => {
    const type = request.headers['content-type'] ?? '';
    if (request.is404) return done(null, undefined);
    if (FORM_TYPE.test(type)) {
      // Any page can make a browser post a form, with its cookies and without asking first.
      if (isForeign(request)) return done(new HttpError(403, 'A form is accepted only from our own pages.'));
      const text = bytes.toString();
      if (text.split('&', MOST_FIELDS + 1).length > MOST_FIELDS)
        return done(new HttpError(413, `A form may have ${MOST_FIELDS} fields.`));
      return done(null, { ...parseForm(text, '&', '=', { maxKeys: 0 }) });
    }
    if (bytes.length === 0) return done(null, undefined);
    if (JSON_TYPE.test(type)) return parseJson(request, bytes.toString(), done);
    return request.rawBody
      ? done(null, bytes)
      : done(
          Object.assign(new HttpError(415, 'Unsupported Media Type'), {
            code: 'FST_ERR_CTP_INVALID_MEDIA_TYPE',
            statusCode: 415,
          }),
        );
  });
}
