import type { ApplicationContext, Class, Token } from '@vernal/core';
import { callerOf, ENVIRONMENT_OPTIONS, knownOptions } from '@vernal/core/internal';
import { applicationRoot } from '../boot/assemble.js';
import type { BootstrapOptions } from '../boot/bootstrap.js';
import { start } from '../boot/start.js';
import { TEST_DEFAULTS } from './runner.js';

/** The options of `bootstrapForTest()`. Pass `env: process.env` to let the real variables in. */
export interface TestBootstrapOptions extends BootstrapOptions {
  /** Objects to use in place of the beans of a type, or of the one with a name. */
  readonly beans?: Iterable<readonly [Token | string, unknown]>;
  /** Modules that count as not installed. */
  readonly hiddenModules?: readonly string[];
}

/**
 * Starts a whole application with its `application.yaml` and its starters, on a free port. It reads none of the
 * developer's variables, arguments or `.env` files, and leaves the process's signals alone. Close it when done.
 */
export async function bootstrapForTest(
  application: Class,
  options: TestBootstrapOptions = {},
): Promise<ApplicationContext> {
  const entry = callerOf(bootstrapForTest);
  const known = knownOptions('bootstrapForTest()', options, [...ENVIRONMENT_OPTIONS, 'beans', 'hiddenModules']);
  const { beans = [], hiddenModules, properties, root = applicationRoot(application, entry), ...rest } = known;
  const isolated: BootstrapOptions = { root, cwd: root, args: [], env: {}, files: ['application'], ...rest };
  return start(
    application,
    {
      ...isolated,
      defaultProperties: { 'vernal.scheduling.enabled': false, ...rest.defaultProperties },
      properties: { ...TEST_DEFAULTS, ...properties },
    },
    {
      entry,
      hiddenModules,
      beforeRefresh(context) {
        for (const [target, instance] of beans) context.replaceBean(target, instance);
      },
    },
  );
}
