import { Failure } from '../../base/errors.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { quarantines, type SourceTable } from '../declare/spec.ts';
import { isNumberType, parseType } from '../declare/types.ts';
import { FileDrift } from '../drift/file-drift.ts';
import type { SourceFile } from '../find/discover.ts';
import { baseName } from '../find/names.ts';
import { collectWarnings, ROW } from '../formats/input.ts';
import { describeParquet, type ParquetFile } from '../formats/parquet.ts';
import { matchColumns } from '../load/match.ts';
import { withStructFields } from '../load/struct-fields.ts';
import { goesByText } from '../load/conversions.ts';
import { PlainRows } from '../load/plain.ts';
import { givenValues, judgeDrift, readSourceFile, sourceInput, wantedColumns, withProvenance } from '../read.ts';
import { bindFile, type ClusterContext, type ClusterRows } from './context.ts';

type Field = ParquetFile['fields'][number];

/** Why the cluster cannot be trusted to read a file as DuckDB does. */
interface Obstacle {
  readonly obstacle: string;
}

const NULL_TYPE = '"NULL"';

/** Has Spark scan a Parquet file where it lies, with the checks that DuckDB would make. Only the footer is read here. */
export async function readInPlace(
  table: SourceTable,
  file: SourceFile,
  context: ClusterContext,
): Promise<ClusterRows | Obstacle> {
  const { duck, raw, engine } = context;
  if (/^_|:/.test(baseName(file.path))) return { obstacle: 'Spark cannot read a file with such a name' };
  const timed = wantedColumns(table).find(({ name, type }) => type.startsWith('timestamp') && file.partition?.[name]);
  if (timed) return { obstacle: `a folder gives the time in column ${timed.name}` };
  const native = wantedColumns(table).find((column) => column.native);
  if (native) return { obstacle: `column ${native.name} is declared as ${native.type}` };
  const { warn, warnings } = collectWarnings();
  const declared = sourceInput(table, await raw.footerPath(file, context.scratch), file.path, warn);
  const input = { ...declared, drift: new FileDrift(table) };
  const given = givenValues(table, file, declared, 'spark');
  const footer = await withSession(duck, [], (session) => describeParquet(session, input)).catch(unlessRefusal);
  if (!footer) return { obstacle: 'its footer cannot be read' };

  if (withStructFields(footer, wantedColumns(table)) !== footer) return { obstacle: 'a column is a field of a struct' };
  const names = footer.fields.map(({ name }) => name);
  const matches = matchColumns(input, wantedColumns(table, file), names);
  const pairs = matches.flatMap(({ column, fields }) =>
    fields.flatMap((at) => footer.fields[at] ?? []).map((field) => ({ field, type: column.type })),
  );
  const odd = pairs.find(({ field, type }) => !convertsAlike(field.type, type))?.field;
  if (odd) return { obstacle: `column ${odd.name} is stored as ${odd.type}` };
  const stored = pairs.map(({ field }) => field).filter((field) => field.type !== NULL_TYPE);
  const taken = [...names, '_metadata', ROW].map((name) => name.toLowerCase());
  const twice = stored.find(({ name }) => taken.indexOf(name.toLowerCase()) !== taken.lastIndexOf(name.toLowerCase()));
  if (twice) return { obstacle: `the name of column ${twice.name} is ambiguous` };
  if (stored.length === 0) return { obstacle: 'it holds only nulls' };

  const binding = bindFile(
    raw.root,
    file.path,
    stored.map(({ name, type }) => ({ name, type: parseType(type) ?? type })),
    ROW,
  );
  const scan = `select ${[ROW, ...stored.map(selected)].join(', ')} from ${quoteRelation(binding.relation, 'spark')}`;
  const rows = new PlainRows(input, scan, footer.fields, matches, 'spark');
  if (quarantines(table) || !rows.decisive) {
    const bad = await withSession(engine, [binding], (session) => session.rows(`${rows.others(ROW)} limit 1`)).catch(
      async (error: unknown) => Promise.reject((await explain(table, file, context, error)) ?? error),
    );
    if (bad.length > 0)
      return { obstacle: `it has ${rows.decisive ? 'rows to set aside' : 'values that are not plain'}` };
  }

  const judged = await judgeDrift(table, file, footer.rows, input.drift, context);
  return {
    sql: withProvenance(table, file, given, rows.all(ROW), context.ingestedAt, 'spark'),
    bindings: [binding],
    rows: footer.rows,
    ...judged,
    warnings: [...warnings, ...judged.warnings],
    explain: (error) => explain(table, file, context, error),
  };
}

/** Whether both engines give the same value, or the same refusal, for a stored type read as a declared one. */
function convertsAlike(stored: string, declared: string): boolean {
  const whole = /^(TINYINT|SMALLINT|INTEGER|BIGINT)$/.test(stored);
  if (stored === NULL_TYPE) return true;
  if (declared === 'string') return whole || stored === 'VARCHAR';
  if (declared === 'boolean') return stored === 'BOOLEAN';
  if (declared === 'date' || declared === 'timestamp_ntz') return stored === 'DATE' || stored === 'TIMESTAMP';
  if (!isNumberType(declared)) return false;
  return (whole || /^(DOUBLE|FLOAT|DECIMAL\([\d,]+\))$/.test(stored)) && !goesByText(stored, declared);
}

/** DuckDB refuses text that is not UTF-8 as it reads it. Spark would pass it on. */
function selected({ name, sql, type }: Field): string {
  const column = quoteName(name, 'spark');
  return `${type === 'VARCHAR' ? `validate_utf8(${column})` : column} as ${sql}`;
}

/** Spark knows only that something is wrong. DuckDB reads the file to name the row and the value. */
async function explain(
  table: SourceTable,
  file: SourceFile,
  context: ClusterContext,
  error: unknown,
): Promise<Failure | undefined> {
  if (!(error instanceof SqlError) || !/cannot be read|READ_FILE|UTF8/.test(error.message)) return undefined;
  try {
    return await (await readSourceFile(table, file, context)).explain?.(error);
  } catch (found) {
    return found instanceof Failure ? found : undefined;
  } finally {
    context.raw.release(file);
  }
}

function unlessRefusal(error: unknown): undefined {
  if (error instanceof Failure) return undefined;
  throw error;
}
