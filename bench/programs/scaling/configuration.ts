// Prints the time to load and bind the given number of keys from one kind of source.
import { loadEnvironment } from '@vernal/core';
import { equal } from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

const [source, measure] = process.argv[2].split(' ');
const size = Number(process.argv[3]);
const root = mkdtempSync('keys-');
const numbers = [...Array(size).keys()];
const env = Object.fromEntries(source === 'variables' ? numbers.map((n) => [`APP_LIMITS_K${n}`, `${n}`]) : []);
if (source === 'yaml')
  writeFileSync(join(root, 'application.yaml'), `app:\n  limits:\n${numbers.map((n) => `    k${n}: ${n}\n`).join('')}`);
if (source === 'properties' || source === 'mask')
  writeFileSync(join(root, 'application.properties'), numbers.map((n) => `app.limits.k${n}=${n}\n`).join(''));

gc!();
const heap = process.memoryUsage().heapUsed;
let started = performance.now();
const environment = await loadEnvironment({ root, cwd: root, env, args: [] });
const { limits } = environment.bind('app', z.object({ limits: z.record(z.string(), z.int()) }));
if (source === 'mask') {
  started = performance.now();
  equal(environment.mask(`${'://:1/a@=b'.repeat(10 * size)} password=x`).endsWith('******'), true);
}
const elapsed = performance.now() - started;
gc!();
console.log(measure === 'heap' ? (process.memoryUsage().heapUsed - heap) / 2 ** 20 : elapsed);
equal(environment.containsProperty('app.limits.k0'), true);
equal(Object.keys(limits).length, size);
equal(limits[`k${size - 1}`], size - 1);
