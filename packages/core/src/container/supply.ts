import type { Provider } from '../tokens/dependency.js';
import type { Injection, WiredBean } from '../wire/wired-bean.js';
import type { BeanSource } from './creation.js';

/**
 * What an injection stands for. `values` are the beans that its consumer needs, and `initial` is a field's own value.
 * An expression that comes to a lazy bean which does not exist yet gives its `WiredBean`, to be tried again once it does.
 */
export function supply(
  injection: Injection,
  values: readonly unknown[],
  source: BeanSource,
  initial?: unknown,
): unknown {
  if (typeof injection === 'number') return values[injection];
  if (injection.kind === 'constant') return injection.value;
  if (injection.kind === 'list') return listOf(injection.slots, values);
  if (injection.kind === 'provider') return providerOf(injection.beans, injection.isList, source);
  return valueOf(injection, values, source, initial);
}

function listOf(slots: readonly number[], values: readonly unknown[]): unknown[] {
  return slots.map((slot) => values[slot]);
}

function valueOf(
  injection: Extract<Injection, { kind: 'value' }>,
  values: readonly unknown[],
  source: BeanSource,
  initial: unknown,
): unknown {
  let wanted: WiredBean | undefined;
  const beanNamed = (name: string): unknown => {
    const bean = injection.beans.get(name)!;
    if (typeof bean === 'number') return values[bean];
    const existing = source.existing(bean);
    if (existing !== undefined) return existing;
    throw (wanted = bean);
  };
  try {
    const value = injection.compute(beanNamed, initial);
    if (injection.untyped && initial === undefined) warnOfText(injection.untyped, value, source);
    return value;
  } catch (error) {
    if (wanted) return wanted;
    throw error;
  }
}

/** The text `false` is truthy, and nothing says whether the field was declared as a string. */
function warnOfText(text: string, value: unknown, source: BeanSource): void {
  const type =
    typeof value === 'string' &&
    (/^(true|false)$/i.test(value) ? 'Boolean' : /^-?\d+(\.\d+)?$/.test(value) && 'Number');
  if (type)
    source.warnOnce(
      `@Value('${text}') is injected as text, because the compiler recorded no type for it. State one: ${type}, or String, as its second argument.`,
    );
}

function providerOf(beans: readonly WiredBean[], isList: boolean, source: BeanSource): Provider<unknown> {
  return {
    get: () => (isList ? beans.map((bean) => source.get(bean)) : beans[0] && source.get(beans[0])),
    async getAsync() {
      const values: unknown[] = [];
      for (const bean of beans) values.push(...(await source.getAsync(bean)));
      return isList ? values : values[0];
    },
  };
}
