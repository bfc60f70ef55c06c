import type { ConditionOutcome, Decorator, Modules } from '@vernal/core';
import { conditionalOn, requireTexts } from './conditional-on.js';
import { checkRange, satisfies } from './versions.js';

/** `pg`, `pg@^8`, `pg#Pool` or `pg@^8#Pool`, taken apart. */
export interface ModuleRequirement {
  readonly specifier: string;
  readonly range: string | undefined;
  readonly exported: string | undefined;
}

export function parseRequirement(written: string, where: string): ModuleRequirement {
  const [, specifier, range, exported] = /^(.[^@#]*)(?:@([^#]*))?(?:#(.*))?$/s.exec(written.trim())!;
  if (range !== undefined) checkRange(range, where);
  return { specifier: specifier!, range, exported };
}

/** Whether a module is there. It is imported only to check an export. */
export function findModule(
  { specifier, range, exported }: ModuleRequirement,
  modules: Modules,
): ConditionOutcome | Promise<ConditionOutcome> {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const install = specifier.startsWith('node:')
    ? `Use a version of Node that has ${specifier}`
    : `Run npm install ${range ? `"${name}@${range}"` : name}`;
  if (!modules.isPresent(specifier))
    return { match: false, message: `module ${specifier} is not installed`, action: install };

  const version = range === undefined ? undefined : modules.versionOf(specifier);
  if (range !== undefined && (version === undefined || !satisfies(version, range))) {
    return {
      match: false,
      message: `module ${specifier} has version ${version ?? 'unknown'}, which is not ${range}`,
      action: install,
    };
  }
  const present = {
    match: true,
    message: `module ${specifier}${version ? ` ${version}` : ''} is installed`,
    action: `Uninstall ${name}`,
  };
  if (exported === undefined) return present;
  return modules.load(specifier).then((module) => {
    const isExported = exported in module || Object.hasOwn(Object(module.default), exported);
    if (isExported) return { ...present, message: `${present.message} and exports ${exported}` };
    return {
      match: false,
      message: `module ${specifier} does not export ${exported}`,
      action: `Install a version of ${name} that does`,
    };
  });
}

function moduleCondition(what: string, wanted: boolean): (...modules: string[]) => Decorator {
  return conditionalOn(
    what,
    (...given: string[]) => {
      const type = given.flat().find((each: unknown) => typeof each === 'function') as unknown as Function | undefined;
      if (type)
        throw new TypeError(
          `@ConditionalOn${what}() takes the names of modules, since a class that is imported is always there. Name the package that exports it, as in @ConditionalOn${what}('its-package#${type.name}').`,
        );
      const value = requireTexts(what, given, 'pg');
      const requirements = value.map((each) => parseRequirement(each, `@ConditionalOn${what}()`));
      return {
        attributes: { value },
        async matches({ modules }) {
          const outcomes: ConditionOutcome[] = [];
          for (const requirement of requirements) {
            const outcome = await findModule(requirement, modules);
            if (outcome.match !== wanted) return { ...outcome, match: false };
            outcomes.push(outcome);
          }
          return {
            match: true,
            message: outcomes.map(({ message }) => message).join(', and '),
            action: outcomes[0]!.action,
          };
        },
      };
    },
    true,
  );
}

/** Holds if every module can be resolved from the application or the declaring package: `'pg'`, `'pg@^8'`, `'pg#Pool'`. */
export const ConditionalOnClass: (...modules: string[]) => Decorator = moduleCondition('Class', true);

/** Holds if none of the modules can be resolved. */
export const ConditionalOnMissingClass: (...modules: string[]) => Decorator = moduleCondition('MissingClass', false);
