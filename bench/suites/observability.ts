import { ok } from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { interleave, printComparison } from '../harness/compare.ts';
import { pick, searching, started, variant } from './web.ts';

export async function observability(): Promise<void> {
  const plain = variant('search', ['validated']);
  const [observed, cached] = ['observability', 'cache'].map((each) => variant(each, ['validated'], [each])) as [
    string,
    string,
  ];
  const of = 'without them';

  const starts = pick(
    await interleave(41, {
      'Observability, off': started(observed),
      'Cache, unused': started(cached),
      [of]: started(plain),
    }),
    'milliseconds',
  );
  printComparison('The start with an idle starter', 'ms', starts, { of, atMost: 1.02 });

  const rates = await interleave(9, {
    'Metrics on': searching(observed, { MANAGEMENT_ENDPOINTS_EXPOSE: 'prometheus' }),
    'Observability, off': searching(observed),
    'Cache, unused': searching(cached),
    [of]: searching(plain),
  });
  printComparison('Requests a second with schemas', '/s', rates, { of, atLeast: 0.9 });

  let exports = 0;
  const collector = createServer((request, response) => request.resume().on('end', () => (exports++, response.end())));
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(collector.address() as AddressInfo).port}`,
    OTEL_LOGS_EXPORTER: 'none',
  };
  const exporting = (run: () => Promise<number>) => async (): Promise<number> => {
    const [before, rate] = [exports, await run()];
    ok(exports > before, 'No spans were exported.');
    return rate;
  };
  const peer = 'Fastify, instrumented';
  const traced = await interleave(5, {
    Vernal: exporting(searching(observed, env)),
    [peer]: exporting(searching('fastify', { ...env, NODE_OPTIONS: '--require ./instrument.cjs' })),
  }).finally(() => collector.close());
  printComparison('Requests a second with every one traced', '/s', traced, { of: peer, atLeast: 1 });
}
