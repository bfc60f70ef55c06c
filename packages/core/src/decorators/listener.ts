import type { DeclaredListener } from '../metadata/declaration.js';
import type { Dependency, Injected } from '../tokens/dependency.js';
import type { Class } from '../tokens/token.js';
import { decorator, ON_METHOD } from './decorator.js';
import type { Decorator } from './target.js';
import { requireCall } from './uncalled.js';

/** Calls the method with each event of these classes or their subclasses. With none, emitted metadata supplies one. */
export function EventListener(...events: Class[]): Decorator {
  requireCall('EventListener', events, true);
  return listener({ events });
}

/** Like `@EventListener`, but `deliver` gets a bean and decides when to `call` the method, if at all. */
export function listenThrough<D extends Dependency>(
  events: readonly Class[],
  dependency: D,
  deliver: (bean: Injected<D>, call: () => Promise<void>) => unknown,
): Decorator {
  return listener({ events, through: { dependency, deliver } });
}

function listener(declared: DeclaredListener): Decorator {
  return decorator('EventListener', ON_METHOD, { value: declared.events }, ({ member }) =>
    (member!.listeners ??= []).unshift(declared),
  );
}
