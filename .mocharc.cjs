// These start many processes or restart servers. `ALL_TESTS=1 npm test` runs them too, as .ci/run does.
const SLOW = [
  'test/applications/faults.test.ts',
  'test/cli/{build,dev,explain,new}.test.ts',
  'test/compilers/modes.test.ts',
  'test/starter-db/faults.test.ts',
  'test/starter-web/awkward-requests.test.ts',
];

module.exports = {
  spec: ['test/**/*.test.ts'],
  ignore: process.env.ALL_TESTS ? [] : SLOW,
  'node-option': ['import=tsx/esm'],
  require: ['test/support/hooks.ts'],
  reporter: './test/support/reporter.cjs',
  timeout: 60_000,
};
