import { config } from 'chai';
import fc from 'fast-check';
import { cleanUp } from './cleanup.ts';

fc.configureGlobal({ seed: 20_260_321, numRuns: 200 });

config.truncateThreshold = 0;

export const mochaHooks = {
  afterEach: () => cleanUp('test'),
  afterAll: () => cleanUp('run'),
};
