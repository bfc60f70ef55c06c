import { type Annotation, declareMember } from '../metadata/declaration.js';
import { decorator, ON_BEAN } from '../metadata/decorator.js';
import { isAsync } from '../metadata/signature.js';
import type { Decorator, Target } from '../metadata/target.js';
import { type Dependency, type Injected, wantOf } from '../tokens/dependency.js';

/**
 * Runs `around` in place of a method, with a bean that is planned like any other dependency. On a class it covers
 * the `async` methods that the same decorator does not already stand on. Calls on `this` are intercepted too.
 */
export function intercept<D extends Dependency>(
  name: string,
  dependency: D,
  around: (bean: Injected<D>, proceed: () => unknown) => unknown,
): Decorator {
  const slot = Symbol.for(`@${name}`);

  const wrap = (method: Function): Function => {
    const wrapper = function (this: Record<symbol, Injected<D>> | undefined, ...args: unknown[]): unknown {
      if (this === undefined || !(slot in this)) {
        throw new Error(`@${name}() on ${method.name} works only on a bean, once its constructor has returned.`);
      }
      return around(this[slot]!, () => Reflect.apply(method, this, args));
    };
    return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
  };

  const wrapClass = ({ type, owner }: Target): void => {
    const prototype = type!.prototype as object;
    const isThis = (each: Annotation): boolean => each.name === 'Intercepted' && each.attributes.value === name;
    const marked = owner.members?.filter((member) => member.annotations.some(isThis)) ?? [];
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!isAsync(descriptor.value) || marked.some((member) => member.key === key)) continue;
      Object.defineProperty(prototype, key, { ...descriptor, value: wrap(descriptor.value) });
    }
  };

  return decorator('Intercepted', ON_BEAN, { value: name }, (target) => {
    if (target.member?.isStatic) throw new TypeError(`@${name}() cannot stand on a static method.`);
    if (target.method) target.method = wrap(target.method);
    else wrapClass(target);
    const members = (target.owner.members ??= []);
    if (members.some((member) => member.key === slot)) return;
    declareMember(target.owner, slot, 'field', false).point = { injected: true, want: wantOf(dependency) };
    // The member being decorated must stay last, where its other decorators look for it.
    members.unshift(members.pop()!);
  });
}
