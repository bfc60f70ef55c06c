export { bootstrapForTest, type TestBootstrapOptions } from './testing/bootstrap-for-test.js';
export { ApplicationContextRunner } from './testing/runner.js';
