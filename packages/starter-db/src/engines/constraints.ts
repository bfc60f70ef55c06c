/** A rule of the schema that a write broke, with as much as the database tells. */
export interface ConstraintViolation {
  readonly kind: 'unique' | 'foreign-key' | 'not-null' | 'check';
  readonly table?: string;
  readonly columns?: readonly string[];
  readonly constraint?: string;
}

type Kind = ConstraintViolation['kind'];
type DriverError = Partial<Record<'code' | 'message' | 'table' | 'column' | 'constraint' | 'detail', string>> & {
  errno?: number;
  cause?: unknown;
};

const MOST_CAUSES = 8;

/** Tells which constraint an error of any driver is about, or gives `undefined`. It looks at the error's causes too. */
export function constraintViolationOf(error: unknown): ConstraintViolation | undefined {
  let each = error as DriverError;
  for (let depth = 0; depth < MOST_CAUSES && typeof each === 'object' && each !== null; depth++) {
    const found = ofPostgres(each) ?? ofSqlite(each) ?? ofMysql(each);
    if (found) return Object.fromEntries(Object.entries(found).filter(([, value]) => value)) as ConstraintViolation;
    each = each.cause as DriverError;
  }
  return undefined;
}

const POSTGRES = new Map<unknown, Kind>([
  ['23505', 'unique'],
  ['23503', 'foreign-key'],
  ['23001', 'foreign-key'],
  ['23502', 'not-null'],
  ['23514', 'check'],
]);

function ofPostgres({ code, table, column, constraint, detail = '' }: DriverError): ConstraintViolation | undefined {
  const kind = POSTGRES.get(code);
  if (kind === undefined) return undefined;
  // When a referenced row is deleted, the key is of another table than the one that the error names.
  const isKey = kind === 'unique' || (kind === 'foreign-key' && !/ referenced from table "[^"]*"\.$/.test(detail));
  const key = isKey ? /^[^(]*\(((?:"(?:[^"]|"")*"|[^"()])*)\)=\(/.exec(detail)?.[1] : undefined;
  return { kind, table, constraint, columns: column ? [column] : namesIn(key) };
}

const SQLITE = new Map<unknown, Kind>([
  ['SQLITE_CONSTRAINT_UNIQUE', 'unique'],
  ['SQLITE_CONSTRAINT_PRIMARYKEY', 'unique'],
  ['SQLITE_CONSTRAINT_ROWID', 'unique'],
  ['SQLITE_CONSTRAINT_FOREIGNKEY', 'foreign-key'],
  ['SQLITE_CONSTRAINT_NOTNULL', 'not-null'],
  ['SQLITE_CONSTRAINT_CHECK', 'check'],
]);

function ofSqlite({ code, message = '' }: DriverError): ConstraintViolation | undefined {
  // `on delete restrict` fails as a trigger.
  const isRestricted = code === 'SQLITE_CONSTRAINT_TRIGGER' && message === 'FOREIGN KEY constraint failed';
  const kind = isRestricted ? 'foreign-key' : SQLITE.get(code);
  const subject = /constraint failed: (.*)/s.exec(message)?.[1];
  if (kind === undefined || subject === undefined) return kind && { kind };
  if (kind === 'check') return { kind, constraint: subject };
  if (subject.startsWith("index '")) return { kind, constraint: subject.slice(7, -1) };
  const table = subject.slice(0, subject.indexOf('.'));
  return { kind, table, columns: subject.slice(table.length + 1).split(`, ${table}.`) };
}

const FOREIGN_KEY = /\.`(?<table>[^`]+)`, CONSTRAINT `(?<constraint>[^`]+)` FOREIGN KEY \((?<columns>[^)]+)\)/;
const COLUMN = /^\w+ '(?<column>.*)' /;
// The duplicate value comes first in its message and may hold anything, so the key is read from the end.
const KEY = / for key '(?:(?<table>[^'.]+)\.)?(?<constraint>[^']+)'$/;
const MYSQL = new Map<unknown, readonly [Kind, RegExp]>([
  [1062, ['unique', KEY]],
  [1586, ['unique', KEY]],
  ...[1216, 1217, 1451, 1452].map((errno) => [errno, ['foreign-key', FOREIGN_KEY]] as const),
  [1048, ['not-null', COLUMN]],
  [1364, ['not-null', COLUMN]],
  [3819, ['check', /^Check constraint '(?<constraint>.*)' is violated/]],
  [4025, ['check', /^CONSTRAINT `(?<constraint>.*)` failed for `.*`\.`(?<table>.*)`/]],
]);

function ofMysql({ errno, message = '' }: DriverError): ConstraintViolation | undefined {
  const [kind, pattern] = MYSQL.get(errno) ?? [];
  const { table, constraint, column, columns } = pattern?.exec(message)?.groups ?? {};
  // Oracle's MySQL gives MariaDB's number for a check to another error.
  if (errno === 4025 && constraint === undefined) return undefined;
  return kind && { kind, table, constraint, columns: column ? [column] : namesIn(columns) };
}

function namesIn(list: string | undefined): string[] | undefined {
  return list
    ?.match(/"(?:[^"]|"")*"|`[^`]*`|[^\s,]+/g)
    ?.map((name) => (/^["`]/.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name));
}
