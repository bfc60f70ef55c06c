const { reporters } = require('mocha');

/** The spec reporter, with a closing line that machines can read. With FAIL_ON_SKIP set, a skip fails the run. */
module.exports = class extends reporters.Spec {
  done(failures, exit) {
    const { passes, pending } = this.stats;
    console.log(`${passes} passed, ${failures} failed${pending ? `, ${pending} skipped` : ''}`);
    exit(failures + (process.env.FAIL_ON_SKIP ? pending : 0));
  }
};
