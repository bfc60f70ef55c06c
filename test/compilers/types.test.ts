import { expect } from 'chai';
import { LEGACY, STANDARD, tsc, typeScriptProject } from '#support/compilers';

const PRELUDE = `import { all, Bean, Component, optional, provider, type Provider, qualified, token, value } from '@vernal/core';
import { GetMapping, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { z } from 'zod';
class Clock { now() { return 1; } }
abstract class Mailer { abstract send(): void; }
const Names = token<string[]>('names');
const byId = { params: z.object({ id: z.int() }) };`;

const component = (inject, parameters) => `@Component({ inject: ${inject} }) class C { constructor(${parameters}) {} }`;
const method = (decorator, parameters, body = '') => `class C { @${decorator} m(${parameters}) { ${body} } }`;

const FITS = [
  component('[Clock, Mailer, Names]', 'a: Clock, b: Mailer, c: string[]'),
  component('() => [Clock]', 'a: Clock'),
  component('[optional(Clock)]', 'a?: Clock'),
  component('[Clock]', 'a: Clock, retries = 3'),
  component(`[all(Mailer), provider(Clock), qualified(Clock, 'utc')]`, 'a: Mailer[], b: Provider<Clock>, c: Clock'),
  component(`[value('x'), value('1', Number)]`, 'a: string, b: number'),
  method('Bean({ type: Clock, inject: [Mailer] })', 'a: Mailer', 'return new Clock();'),
  method(`GetMapping('/:id', byId)`, '{ params }: RouteRequest<typeof byId>', 'return params.id.toFixed();'),
];

const MISFITS = [
  component('[Mailer]', 'a: Clock'),
  component('[Mailer, Clock]', 'a: Clock, b: Mailer'),
  component('[Clock]', 'a: Clock, b: Mailer'),
  component('[Clock, Mailer]', 'a: Clock'),
  component('() => [Mailer]', 'a: Clock'),
  component('[optional(Clock)]', 'a: Clock'),
  component('[all(Clock)]', 'a: Clock'),
  component('[provider(Clock)]', 'a: Clock'),
  component('[Names]', 'a: number[]'),
  component(`[value('1', Number)]`, 'a: string'),
  component('[Mailer]', 'a: Clock').replace('Component', 'RestController'),
  method('Bean({ type: Clock, inject: [Clock] })', 'a: Mailer', 'return new Clock();'),
  method(`GetMapping('/:id', byId)`, '{ params }: RouteRequest<typeof byId>', 'return params.id.toUpperCase();'),
  method(`PostMapping('/', { body: z.string() })`, 'request: RouteRequest<{ body: z.ZodNumber }>'),
];

describe('the types', () => {
  for (const [mode, options] of Object.entries({ legacy: LEGACY, standard: STANDARD })) {
    it(`refuse exactly the inject lists and handlers that do not fit, with ${mode} decorators`, async () => {
      const lines = [...PRELUDE.split('\n'), ...[...FITS, ...MISFITS].map((each) => `{ ${each} }`)];
      const output = await tsc(typeScriptProject({ 'src/cases.ts': lines.join('\n') }, options));
      const refused = new Set([...output.matchAll(/^src\/cases.ts\((\d+)/gm)].map(([, line]) => lines[line - 1]));
      expect([...refused], output).to.eql(MISFITS.map((each) => `{ ${each} }`));
    });
  }
});
