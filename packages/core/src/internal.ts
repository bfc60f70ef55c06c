// What @vernal/autoconfigure shares with this package. It is not public API, and may change in any release.
import { bindSchema, type Binding } from './config/binding/bind.js';
import type { PropertiesClass } from './config/binding/properties-class.js';
import type { Environment } from './config/environment.js';
import type { Modules } from './resources/modules.js';
import type { PackageFinder } from './resources/packages.js';

export { Refusal, toBoolean, toOption } from './config/binding/scalars.js';
export { isFolder } from './config/locations.js';
export { ENVIRONMENT_OPTIONS } from './config/layers.js';
export { checkOptions } from './decorators/options.js';
export { callerOf } from './metadata/caller.js';
export { declarationOf } from './metadata/declaration.js';
export { thrownAt } from './problems/locate.js';
export { abridge, maskProblem, messageOf, problemsOf } from './problems/problem.js';
export { didYouMean } from './problems/suggest.js';
export { knownOptions } from './problems/unknown-options.js';
export { importFile } from './resources/import.js';
export type { PackageFinder };
export { shortPath } from './resources/resources.js';
export { readText } from './resources/text.js';
export { isToken } from './tokens/token.js';

/** Binds without throwing, and leaves unknown keys to the plan. */
export function bindQuietly(
  environment: Environment,
  { prefix, schema }: Pick<PropertiesClass, 'prefix' | 'schema'>,
): Binding {
  return bindSchema(environment.store, prefix, schema);
}

/** The finder behind a context's modules, so that discovery and `onClass` look at each folder once. */
export function packagesOf(modules: Modules): PackageFinder {
  return modules.packages;
}
