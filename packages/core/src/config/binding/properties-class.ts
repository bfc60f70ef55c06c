import type { output, ZodType } from 'zod';
import type { Class } from '../../tokens/token.js';

/** A base class whose instances hold the values bound from the keys under `prefix`. */
export interface PropertiesClass<S extends ZodType = ZodType> {
  new (values: output<S>): Readonly<output<S> & object>;
  readonly prefix: string;
  readonly schema: S;
}

class BoundProperties {
  constructor(values: object) {
    Object.assign(this, values);
  }
}

/** Makes the base for a properties class. Injecting the class registers it, and binds it while planning. */
export function ConfigurationProperties<S extends ZodType<object>>(prefix: string, schema: S): PropertiesClass<S> {
  if (typeof prefix !== 'string' || typeof schema?.safeParse !== 'function' || !('_zod' in schema)) {
    throw new TypeError("ConfigurationProperties takes a prefix and a zod 4 schema: ('mail', z.object({ … })).");
  }
  return class extends BoundProperties {
    static readonly prefix = prefix.replace(/\.$/, '');
    static readonly schema = schema;
  } as unknown as PropertiesClass<S>;
}

export function isPropertiesClass(type: unknown): type is PropertiesClass & Class {
  return typeof type === 'function' && type.prototype instanceof BoundProperties;
}
