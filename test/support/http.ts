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
    const text = await response.text();
    const isJson = text !== '' && /json/.test(response.headers.get('content-type'));
    return {
      status: response.status,
      headers: response.headers,
      setCookie,
      text,
      body: isJson ? JSON.parse(text) : text,
    };
  };
  client.get = (path, headers) => client('GET', path, undefined, headers);
  client.post = (path, body = {}, headers) => client('POST', path, body, headers);
  return client;
}
