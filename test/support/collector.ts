import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { later } from './cleanup.ts';

/** The fields of a protobuf message, as lists by their number. */
function fieldsOf(bytes) {
  const fields = {};
  let at = 0;
  const varint = () => (bytes[at] < 128 ? bytes[at++] : bytes[at++] - 128 + 128 * varint());
  while (at < bytes.length) {
    const tag = varint();
    const length = { 1: 8, 5: 4 }[tag % 8] ?? varint();
    (fields[tag >> 3] ??= []).push(tag % 8 === 0 ? length : bytes.subarray(at, (at += length)));
  }
  return fields;
}

const inside = (fields, number) => (fields[number] ?? []).map(fieldsOf);
const attributesOf = (fields, number) =>
  Object.fromEntries(
    inside(fields, number).map((pair) => [String(pair[1][0]), String(Object.values(inside(pair, 2)[0])[0][0])]),
  );

function spansIn(body) {
  return inside(fieldsOf(body), 1).flatMap((group) =>
    inside(group, 2)
      .flatMap((scope) => inside(scope, 2))
      .map((span) => ({
        service: attributesOf(inside(group, 1)[0], 1)['service.name'],
        trace: span[1][0].toString('hex'),
        id: span[2][0].toString('hex'),
        parent: span[4]?.[0].toString('hex'),
        name: String(span[5][0]),
        attributes: attributesOf(span, 9),
        hasFailed: inside(span, 15)[0]?.[3]?.[0] === 2,
      })),
  );
}

/** An OTLP receiver. `text` is all that it has been sent. A silent one never answers. */
export async function collector({ isSilent = false } = {}) {
  const received = { spans: [], paths: [], text: '', headers: {} };
  const receive = async (request, response) => {
    if (isSilent) return;
    const body = await buffer(request);
    received.paths.push(request.url);
    received.headers = request.headers;
    received.text += body.toString('latin1');
    if (request.url === '/v1/traces' && request.headers['content-type'].includes('protobuf'))
      received.spans.push(...spansIn(body));
    response.end();
  };
  const server = createServer((request, response) => void receive(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  later(() => server.close().closeAllConnections());
  return Object.assign(received, { url: `http://127.0.0.1:${server.address().port}` });
}
