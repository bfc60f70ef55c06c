import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { later } from './cleanup.ts';

/** A client that keeps its session cookie, as a browser does. */
export function visitor(url) {
  const client = async (method, path, body, headers = {}) => {
    const response = await fetch(new URL(path, url), {
      method,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(client.cookie && { cookie: client.cookie }),
        ...headers,
      },
      ...(body !== undefined && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const [setCookie] = response.headers.getSetCookie();
    if (setCookie) client.cookie = setCookie.split(';')[0];
    const answer = await response.text();
    const isJson = answer !== '' && /json/.test(response.headers.get('content-type'));
    return {
      status: response.status,
      headers: response.headers,
      setCookie,
      text: answer,
      body: isJson ? JSON.parse(answer) : answer,
    };
  };
  client.get = (path, headers) => client('GET', path, undefined, headers);
  client.post = (path, body = {}, headers) => client('POST', path, body, headers);
  return client;
}

/**
 * A client that posts on one connection, and opens another only when the server has ended it. `fetch` opens spare
 * ones at any time, and the kernel resets one that arrives just as the port closes, which no server can prevent.
 */
export function steadyClient(url) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  later(() => agent.destroy());
  const options = { agent, method: 'POST', headers: { 'content-type': 'application/json' } };
  return {
    async post(path, body) {
      const [response] = await once(request(new URL(path, url), options).end(JSON.stringify(body)), 'response');
      return { status: response.statusCode, body: await json(response) };
    },
  };
}

/** Sends bytes as they are, and gives all that comes back until the server closes. */
export async function rawExchange(url, bytes) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  socket.write(bytes);
  return text(socket);
}
