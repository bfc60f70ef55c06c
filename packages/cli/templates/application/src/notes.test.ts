import { bootstrapForTest } from '@vernal/autoconfigure/testing';
import { WebServer } from '@vernal/starter-web';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { App } from './app.js';

test('a posted note is listed', async () => {
  await using context = await bootstrapForTest(App, { properties: { 'vernal.datasource.url': 'sqlite::memory:' } });
  const url = `${context.getBean(WebServer).url}/notes`;

  const posted = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: 'Water the plants' }),
  });

  assert.equal(posted.status, 201);
  assert.deepEqual(await (await fetch(url)).json(), [await posted.json()]);
});
