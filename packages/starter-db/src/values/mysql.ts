import type { TypeCast } from 'mysql2';
import { isStructure } from './conversions.js';

/** mysql2 writes a list as `1, 2, 3`, which `in (…)` can use. Under `portable` it is JSON, as on the other databases. */
export function toMysql(value: unknown, isPortable: boolean): unknown {
  // mysql2 would write NULL.
  if (value instanceof Date && Number.isNaN(value.getTime())) throw new RangeError('A parameter is an invalid Date.');
  const isJson = isStructure(value) ? !('toSqlString' in value) : isPortable && Array.isArray(value);
  return isJson ? JSON.stringify(value) : value;
}

/** `boolean` is MySQL's other name for `tinyint(1)`. Only a table's column has a declared type. */
export const readPortably: TypeCast = (field, next) => {
  if (field.type === 'DATE' || field.type === 'NEWDATE') return field.string('ascii');
  const value = next();
  if (value === null || field.length !== 1) return value;
  if (field.type === 'TINY') return value !== 0;
  return field.type === 'BIT' ? (value as Buffer)[0] !== 0 : value;
};
