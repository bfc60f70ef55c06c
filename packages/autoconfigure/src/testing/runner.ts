import {
  ApplicationContext,
  type Class,
  loadEnvironment,
  type Properties,
  StartupError,
  type Token,
} from '@vernal/core';
import { problemsOf } from '@vernal/core/internal';
import { BUILT_IN } from '../boot/built-in.js';
import { loggerOf } from '../boot/start.js';
import { deferAutoConfigurations } from '../discovery/load.js';

interface Setup {
  readonly properties: Properties;
  readonly variables: Readonly<Record<string, string | undefined>>;
  readonly profiles: readonly string[];
  readonly configurations: readonly Class[];
  readonly autoConfigurations: readonly Class[];
  readonly hiddenModules: readonly string[];
  readonly beans: readonly (readonly [Token | string, unknown])[];
  readonly root?: string;
  readonly parent?: ApplicationContext;
}

/** A test's server takes a free port, and its log holds only what needs attention. */
export const TEST_DEFAULTS: Properties = { 'server.port': 0, 'logging.level': 'warn' };

/**
 * Starts a small context for one test, and closes it afterwards. Each `with…` gives a new runner, so tests can share one.
 * It reads no file, variable or argument that it is not given.
 */
export class ApplicationContextRunner {
  #setup: Setup = {
    properties: {},
    variables: {},
    profiles: [],
    configurations: [],
    autoConfigurations: [],
    hiddenModules: [],
    beans: [],
  };

  withProperties(properties: Properties): ApplicationContextRunner {
    return this.#with({ properties: { ...this.#setup.properties, ...properties } });
  }

  /** Environment variables. Pass `process.env` to use the real ones. */
  withVariables(variables: Readonly<Record<string, string | undefined>>): ApplicationContextRunner {
    return this.#with({ variables: { ...this.#setup.variables, ...variables } });
  }

  withProfiles(...profiles: string[]): ApplicationContextRunner {
    return this.#with({ profiles: [...this.#setup.profiles, ...profiles] });
  }

  /** Classes that stand for the application's own. */
  withConfiguration(...classes: Class[]): ApplicationContextRunner {
    return this.#with({ configurations: [...this.#setup.configurations, ...classes] });
  }

  /** Classes that are sorted and evaluated as a starter's are. The logger's is always there. */
  withAutoConfiguration(...classes: Class[]): ApplicationContextRunner {
    return this.#with({ autoConfigurations: [...this.#setup.autoConfigurations, ...classes] });
  }

  /** Makes modules count as not installed. */
  withoutModules(...modules: string[]): ApplicationContextRunner {
    return this.#with({ hiddenModules: [...this.#setup.hiddenModules, ...modules] });
  }

  /** Adds an object as a bean, in place of any of that type, or of the one with that name. */
  withBean<T>(target: Token<T> | string, instance: T): ApplicationContextRunner {
    return this.#with({ beans: [...this.#setup.beans, [target, instance]] });
  }

  /** The folder that locations and modules are resolved from. By default the working directory. */
  withRoot(root: string): ApplicationContextRunner {
    return this.#with({ root });
  }

  withParent(parent: ApplicationContext): ApplicationContextRunner {
    return this.#with({ parent });
  }

  /** Starts the context, hands it to `test`, and closes it. Rejects if the start or the test fails. */
  async run<T>(test: (context: ApplicationContext) => T | Promise<T>): Promise<T> {
    const context = await this.#start();
    try {
      return await test(context);
    } finally {
      await context.close();
    }
  }

  /** Hands `test` the error of a start that is meant to fail, and resolves with it. Rejects if the context starts. */
  async runFailing(test?: (error: StartupError) => unknown): Promise<StartupError> {
    const result = await this.#start().catch((error: StartupError) => error);
    if (result instanceof ApplicationContext) {
      await result.close();
      throw new Error('The start was expected to fail, but the context started.');
    }
    await test?.(result);
    return result;
  }

  async #start(): Promise<ApplicationContext> {
    const { properties, variables, profiles, configurations, autoConfigurations, hiddenModules, beans, root, parent } =
      this.#setup;
    let context: ApplicationContext;
    try {
      const environment = await loadEnvironment({
        root,
        cwd: root,
        args: [],
        env: variables,
        files: [],
        profiles,
        properties,
        defaultProperties: TEST_DEFAULTS,
      });
      context = new ApplicationContext({
        environment,
        parent,
        hiddenModules,
        onWarning: (message) => loggerOf(context).warn(message),
      });
      deferAutoConfigurations(context, [...BUILT_IN, ...autoConfigurations.map((type) => ({ name: type.name, type }))]);
    } catch (error) {
      throw new StartupError(
        problemsOf(error, (description) => ({ description, action: 'Check what the runner is given.' })),
      );
    }
    for (const [target, instance] of beans) context.replaceBean(target, instance);
    return context.register(...configurations).refresh();
  }

  #with(changes: Partial<Setup>): ApplicationContextRunner {
    const runner = new ApplicationContextRunner();
    runner.#setup = { ...this.#setup, ...changes };
    return runner;
  }
}
