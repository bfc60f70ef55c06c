import { Logger } from '@vernal/autoconfigure';
import { Component, Scope } from '@vernal/core';
import { FastifyPlugin, GetMapping, RestController } from '@vernal/starter-web';
import { expect } from 'chai';
import { serving, webRunner } from '#support/web';

@RestController()
class Notes {
  @GetMapping('/note') note(request) {
    request.log.info('from the request');
    request.server.log.info('from the server');
    return {};
  }
  @GetMapping('/broken') broken() {
    throw new Error('broken');
  }
  @GetMapping('/schema') schema(request, reply) {
    const schema = { type: 'object', properties: { kept: { type: 'number' } } };
    return {
      fits: request.validateInput({ kept: 'x' }, schema),
      text: reply.serializeInput({ kept: 1, other: 2 }, schema),
    };
  }
}

@Component({ provides: FastifyPlugin })
class Plugin {
  register(app) {
    app.addHook('onRequest', async (request) => request.log.debug('from a hook'));
    app.get('/keyed', { schema: { headers: { type: 'object', required: ['X-Key'] } } }, () => 'in');
  }
}

@Component()
@Scope('request')
class Scoped {}

function recordingLogger() {
  const logger = { lines: [], child: () => logger };
  for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal'])
    logger[level] = (...args) => logger.lines.push(args.at(-1));
  return logger;
}

// What an application does not use is left out of its server. None of that may show.
for (const [what, extra] of Object.entries({
  'only controllers': [],
  'a plugin': [Plugin],
  'a scoped bean': [Scoped],
})) {
  describe(`Fastify in an application with ${what}`, () => {
    const runner = webRunner.withConfiguration(Notes, ...extra);

    it("logs through the application's logger", () => {
      const logger = recordingLogger();
      return serving(runner.withBean(Logger, logger), async (client) => {
        await client.get('/note');
        await client.get('/broken');
        expect(logger.lines).to.include.members(['from the request', 'from the server', 'GET /broken failed']);
        expect(logger.lines.includes('from a hook')).to.equal(extra.includes(Plugin));
      });
    });

    it('has its JSON Schema compilers', () =>
      serving(runner, async (client) => {
        expect((await client.get('/schema')).body).to.eql({ fits: false, text: '{"kept":1}' });
        expect((await client.get('/keyed', { 'x-key': '1' })).status).to.equal(extra.includes(Plugin) ? 200 : 404);
      }));
  });
}
