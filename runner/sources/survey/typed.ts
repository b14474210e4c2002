import { sqlType, typeName } from '../../base/columns.ts';
import { tokenize } from '../../base/lexer.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { withSession } from '../../engine/engine.ts';
import { parseNativeType } from '../declare/native-types.ts';
import { digitsOf, isTimeType, parseType } from '../declare/types.ts';
import type { Input } from '../formats/input.ts';
import { type ParquetFile, parquetRefusal, type StoredField } from '../formats/parquet.ts';
import { isNotANumber } from '../load/conversions.ts';
import type { NumberShape } from '../values/infer-numbers.ts';
import type { Evidence } from './evidence.ts';

const FLOATING = /^(DOUBLE|FLOAT)$/;

/** The columns of a Parquet file, or of a database's table, whose types need no rows to bear them out. */
export async function surveyTyped(input: Input, { fields, scan }: ParquetFile, duck: Duck): Promise<Evidence[]> {
  const measures = fields.flatMap((field) => [
    `count(${field.sql}) > 0 as filled_${field.sql}`,
    `bool_or(${oddness(field)}) as odd_${field.sql}`,
  ]);
  const [found = {}] = await withSession(duck, [], (session) =>
    session.rows(`select ${measures.join(', ')} from (${scan})`),
  ).catch((error: unknown) => Promise.reject(parquetRefusal(input, error)));
  return fields.map((field): Evidence => {
    const { name, sql, declared } = field;
    const odd = found[`odd_${sql}`] === true;
    const stored = declaredAs(field, odd);
    const markers = new Set(odd && FLOATING.test(field.type) ? ['NaN'] : []);
    if (!declared && !found[`filled_${sql}`]) return { name, stored, markers };
    return { name, type: stored ?? 'varchar', stored, markers, numbers: shapeOf(field, !odd && !declared) };
  });
}

/** A SQLite column has the type that it was created with, where its values do not say more, as texts that are times do. */
export function asCreated(found: Evidence, created = ''): Evidence {
  const kinds: [RegExp, string][] = [
    [/^bool/i, 'boolean'],
    [/int/i, 'bigint'],
    [
      /char|clob|text|json|uuid/i,
      isTimeType(parseType(found.type ?? '') ?? '') && found.markers.size === 0 ? '' : 'varchar',
    ],
    [/blob/i, 'blob'],
    [/real|floa|doub/i, 'double'],
    [/^(decimal|numeric) *\(/i, parseType(created) ?? ''],
    [/^(date|timestamp)/i, found.type === undefined ? 'timestamp' : ''],
  ];
  const type = kinds.find(([pattern]) => pattern.test(created))?.[1];
  return type ? { name: found.name, type, stored: type, markers: new Set() } : found;
}

/** SQL for a value that the obvious type would not hold. */
function oddness({ sql, type }: StoredField): string {
  if (FLOATING.test(type)) return isNotANumber(sql);
  if (type === 'TIMESTAMP_NS') return `epoch_ns(${sql}) % 1000 <> 0`;
  // As text, a decimal shows its digits, where a cast back would round them.
  if (type.startsWith('DECIMAL(') && type.endsWith(')'))
    return `length(trim(replace(abs(${sql})::varchar, '.', ''), '0')) > 15`;
  return /^U?(BIG|HUGE)INT$/.test(type) ? `abs(cast(${sql} as double)) >= 2 ** 53` : 'false';
}

function declaredAs({ name, type, declared }: StoredField, odd: boolean): string | undefined {
  // pandas writes all times in nanoseconds.
  if (type === 'TIMESTAMP_NS' && !odd && !declared) return 'timestamp';
  const column = parseNativeType(name, type);
  if (!column) return undefined;
  const spelled = /^U\w*INT(EGER)?$/.test(type) && !declared ? sqlType(column.type) : typeName(column);
  return tokenize(spelled)
    .map(({ kind, text }) => (kind === 'word' ? text.toLowerCase() : text))
    .join('');
}

function shapeOf({ name, type }: StoredField, fitsDouble: boolean): NumberShape | undefined {
  if (FLOATING.test(type)) return { wholeDigits: 0, places: 0, floating: true, fitsDouble: true, fixed: false };
  const stored = parseNativeType(name, type)?.type;
  const size = typeof stored === 'string' && type !== 'TIMESTAMP_NS' ? digitsOf(stored) : undefined;
  if (!size) return undefined;
  const wholeDigits = size.digits - size.places;
  return {
    wholeDigits,
    places: size.places,
    floating: false,
    fitsDouble: fitsDouble || size.digits <= 15,
    fixed: true,
  };
}
