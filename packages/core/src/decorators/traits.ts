import type { PlanCheckFunction, PlanSectionFunction } from '../extensions/plan-view.js';
import type { Declaration } from '../metadata/declaration.js';
import type { Token } from '../tokens/token.js';
import { decorator, ON_BEAN } from './decorator.js';
import { type Decorator, pointOf } from './target.js';
import { rememberCall, requireCall } from './uncalled.js';

function trait(
  name: string,
  args: unknown[],
  settings: Partial<Declaration>,
  expects?: 'string' | 'number',
): Decorator {
  requireCall(name, args);
  const [value] = args;
  if (expects && (typeof value !== expects || Number.isNaN(value)))
    throw new TypeError(`@${name}() takes a ${expects}.`);
  return decorator(name, ON_BEAN, expects && { value }, ({ declaration }) => Object.assign(declaration, settings));
}

/** Wins when several beans match an injection point. */
export function Primary(): Decorator;
export function Primary(...args: unknown[]): Decorator {
  return trait('Primary', args, { primary: true });
}

/** Loses to any other bean that matches an injection point. */
export function Fallback(): Decorator;
export function Fallback(...args: unknown[]): Decorator {
  return trait('Fallback', args, { fallback: true });
}

/** Is created on first use. On a configuration class it holds for the bean methods too. */
export function Lazy(lazy?: boolean): Decorator;
export function Lazy(...args: unknown[]): Decorator {
  return trait('Lazy', args, { lazy: args[0] !== false });
}

/** Places a bean in `all(…)` lists, a listener among listeners, or a condition class among conditions: lower first, unordered ones last. */
export function Order(order: number): Decorator;
export function Order(...args: [number]): Decorator {
  return trait('Order', args, { order: args[0] }, 'number');
}

/** `singleton` (the default), `prototype`, or the name of a custom scope such as `request`. */
export function Scope(name: string): Decorator;
export function Scope(...args: [string]): Decorator {
  return trait('Scope', args, { scope: args[0] }, 'string');
}

/** Marks a `CustomScope` bean as the keeper of the named scope. It is created only if a bean has that scope. */
export function ProvidesScope(name: string): Decorator;
export function ProvidesScope(...args: [string]): Decorator {
  return trait('ProvidesScope', args, { providesScope: args[0], lazy: true }, 'string');
}

/** Labels a bean or, on an injection point, asks for the bean with that label or name. May be repeated. */
export function Qualifier(name: string): Decorator;
export function Qualifier(...args: [string]): Decorator {
  requireCall('Qualifier', args);
  const [value] = args;
  if (typeof value !== 'string') throw new TypeError('@Qualifier() takes a string.');
  return decorator('Qualifier', ['class', 'method', 'field', 'parameter'], { value }, (target) => {
    const holder = target.kind === 'parameter' ? pointOf(target) : target.declaration;
    (holder.qualifiers ??= []).unshift(value);
  });
}

/** Is created after, and closed before, the beans with these names or types, without being given them. */
export function DependsOn(...beans: (string | Token)[]): Decorator {
  requireCall('DependsOn', beans, true);
  const made = decorator('DependsOn', ON_BEAN, { value: beans }, ({ declaration }) => {
    (declaration.dependsOn ??= []).unshift(...beans);
  });
  return rememberCall('DependsOn', beans, made);
}

/** Looks over the finished plan if this bean is in it. The problems it returns stop the start. */
export function PlanCheck(check: PlanCheckFunction): Decorator;
export function PlanCheck(...args: [PlanCheckFunction]): Decorator {
  requireCall('PlanCheck', args);
  return decorator('PlanCheck', ON_BEAN, undefined, ({ declaration }) => (declaration.checks ??= []).unshift(args[0]));
}

/** Adds a table to the plan's description if this bean is in it. `vernal report` shows it, and `vernal diff` compares it. */
export function PlanSection(title: string, rows: PlanSectionFunction): Decorator {
  if (typeof title !== 'string' || typeof rows !== 'function')
    throw new TypeError("@PlanSection() takes a title and a function, as in @PlanSection('Jobs', (plan) => […]).");
  return decorator('PlanSection', ON_BEAN, { title }, ({ declaration }) =>
    (declaration.sections ??= []).unshift({ title, rows }),
  );
}
