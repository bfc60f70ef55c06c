// Prints the time to load and bind the given number of keys from one kind of source.
import { loadEnvironment } from '@vernal/core';
import { equal } from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

const [source, size] = [process.argv[2], Number(process.argv[3])];
const root = mkdtempSync('keys-');
const numbers = [...Array(size).keys()];
const env = Object.fromEntries(source === 'variables' ? numbers.map((n) => [`APP_LIMITS_K${n}`, `${n}`]) : []);
if (source === 'yaml')
  writeFileSync(join(root, 'application.yaml'), `app:\n  limits:\n${numbers.map((n) => `    k${n}: ${n}\n`).join('')}`);
if (source === 'properties')
  writeFileSync(join(root, 'application.properties'), numbers.map((n) => `app.limits.k${n}=${n}\n`).join(''));

const started = performance.now();
const environment = await loadEnvironment({ root, cwd: root, env, args: [] });
const { limits } = environment.bind('app', z.object({ limits: z.record(z.string(), z.int()) }));
console.log(performance.now() - started);
equal(Object.keys(limits).length, size);
equal(limits[`k${size - 1}`], size - 1);
