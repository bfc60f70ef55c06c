// What @vernal/autoconfigure shares with this package. It is not public API, and may change in any release.
import { type Binding, bindSchema } from './config/binding/bind.js';
import type { PropertiesClass } from './config/binding/properties-class.js';
import { type CloudPlatform, detectPlatforms } from './config/cloud-platform.js';
import type { Environment } from './config/environment.js';

export { Refusal, toBoolean, toOption } from './config/scalars.js';
export { CLOUD_PLATFORMS } from './config/cloud-platform.js';
export { isFolder } from './config/locations.js';
export { ENVIRONMENT_OPTIONS } from './config/layers.js';
export { checkOptions } from './decorators/options.js';
export { callerOf } from './resources/caller.js';
export { declarationOf } from './metadata/declaration.js';
export { COMPONENT_OPTIONS } from './decorators/component.js';
export { isCalledByScan } from './parse/scan-import.js';
export { modulesOf, sourceTextsOf, thrownAt } from './resources/locate.js';
export { abridge, maskProblem, messageOf, problemsOf } from './problems/problem.js';
export { didYouMean } from './problems/suggest.js';
export { knownOptions } from './problems/unknown-options.js';
export { code, type CodeSource, isRepacked } from './resources/code.js';
export { tokensOf } from './resources/source-text.js';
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

export function detectedPlatformsOf(environment: Environment): CloudPlatform[] {
  return detectPlatforms(environment.store);
}
