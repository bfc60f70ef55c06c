// npm run bench -- [SUITE…] [--keep], where --keep leaves the installed programs in place, for a profiler.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { peerVersions, prepare } from './harness/workplace.ts';
import { cache } from './suites/cache.ts';
import { database } from './suites/database.ts';
import { heap } from './suites/heap.ts';
import { jobs } from './suites/jobs.ts';
import { observability } from './suites/observability.ts';
import { scaling } from './suites/scaling.ts';
import { security } from './suites/security.ts';
import { requests, scoped, start, validated } from './suites/web.ts';
import { wiring } from './suites/wiring.ts';

const USUAL = { wiring, start, requests, validated, scoped, security, observability, database, jobs, cache, scaling };
const SUITES = new Map(Object.entries({ ...USUAL, heap }));

const { values, positionals } = parseArgs({ allowPositionals: true, options: { keep: { type: 'boolean' } } });
const unknown = positionals.find((name) => !SUITES.has(name));
if (unknown) {
  console.error(`There is no suite ${unknown}. Choose from ${[...SUITES.keys()].join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'vernal-bench-'));
try {
  console.log(`Installing the peers in ${scratch}`);
  prepare(scratch);
  process.chdir(scratch);
  console.log(
    `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]!.model}; ${peerVersions(scratch)}`,
  );
  console.log('Each row gives the median figure and the median ratio, with the middle half of the rounds in brackets.');
  for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL)) await SUITES.get(name)!();
} finally {
  if (!values.keep) rmSync(scratch, { recursive: true, force: true });
}
