import { config } from 'chai';
import fc from 'fast-check';
import { cleanUp } from './cleanup.ts';

fc.configureGlobal({ seed: 20_260_321, numRuns: 200 });

config.truncateThreshold = 0;

// Mocha swallows an unhandled rejection, though one would end an application.
process.on('unhandledRejection', (reason) => {
  throw reason;
});

export const mochaHooks = {
  afterEach: () => cleanUp('test'),
  afterAll: () => cleanUp('run'),
};
