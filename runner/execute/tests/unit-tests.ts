import { castTo, type Column, type DataType, emptySelect, findColumn, type Row, typeName } from '../../base/columns.ts';
import type { Value } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { quoteName, quoteText, quoteValue, subquery } from '../../base/sql.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { RelationNode, UnitTestNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { type Binding, SqlError, withSession } from '../../engine/engine.ts';
import type { Analysis, KnownColumns } from '../../plan/analysis.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { Fixture } from '../../project/project.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../results.ts';

/** A unit test looks at the project alone, never at the warehouse. */
const FROM_PROJECT: KnownColumns = () => undefined;
const SHOWN_ROWS = 20;

/** Runs a model on DuckDB over the given rows, and compares the expected columns in any row order. */
export async function runUnitTest(
  test: UnitTestNode,
  { workspace, analysis }: RunContext,
  shownRows = SHOWN_ROWS,
): Promise<Outcome> {
  const { actual, expected, fields } = await withSession(workspace.duck, [], async (session) => {
    const bindings: Binding[] = [];
    for (const input of test.inputs.map((id) => workspace.graph.relation(id))) {
      bindings.push({
        relation: input.relation,
        rows: { sql: await inputRows(input, test.given[input.id], session, analysis) },
      });
    }
    await session.bind(bindings);
    for (const { id, sql } of test.steps) {
      await session
        .bind([{ relation: workspace.graph.relation(id).relation, rows: { sql: sql.text } }])
        .catch((error: unknown) => {
          throw locateError(error, sql);
        });
    }
    try {
      const all = await session.describe(test.sql.text);
      const columns = test.expect.columns.length > 0 ? namedColumns(test.expect, all, 'the model') : all;
      return {
        fields: columns,
        actual: await session.rows(`select ${columns.map(castOf).join(', ')} from ${subquery(test.sql.text)}`),
        expected: await readFixture(test.expect, selectFixture(test.expect, columns), session),
      };
    } catch (error) {
      throw locateError(error, test.sql);
    }
  });

  const extra = [...actual];
  const missing = expected.filter((row) => {
    const match = extra.findIndex((other) => sameValue(row, other, { type: 'struct', fields }));
    return match < 0 || extra.splice(match, 1).length === 0;
  });
  if (missing.length + extra.length === 0) return { status: 'pass' };
  const marked = (diff: string, rows: readonly Row[]): Row[] =>
    rows.slice(0, shownRows).map((row) => ({ diff, ...row }));
  const message = `${test.name}: ${plural(missing.length, 'expected row')} missing, ${plural(extra.length, 'extra row')}`;
  return {
    status: 'fail',
    rows: missing.length + extra.length,
    errors: [{ message, place: test.place }],
    sample: [...marked('missing', missing), ...marked('extra', extra)],
  };
}

/** An input that is not given has no rows, but for a seed, which is part of the project. */
async function inputRows(
  input: RelationNode,
  fixture: Fixture | undefined,
  session: DuckSession,
  analysis: Analysis,
): Promise<string> {
  if (!fixture && input.type === 'seed') return (await analysis.seed(input)).sql;
  const columns = await analysis.columnsOf(input, FROM_PROJECT);
  if (!fixture) return emptySelect(columns);
  namedColumns(fixture, columns, input.name);
  const table = quoteName(`given ${input.id}`);
  await readFixture(fixture, `create temp table ${table} as ${selectFixture(fixture, columns)}`, session);
  return `select * from temp.${table}`;
}

function namedColumns(fixture: Fixture, columns: readonly Column[], owner: string): Column[] {
  return fixture.columns.map((name) => {
    const column = findColumn(columns, name);
    if (column) return column;
    const hint = didYouMean(
      name,
      columns.map((each) => each.name),
    );
    throw new Failure({ message: `${owner} has no column "${name}"`, place: fixture.place, hint });
  });
}

function selectFixture(fixture: Fixture, columns: readonly Column[]): string {
  if (fixture.rows.length === 0) return emptySelect(columns);
  const rows = fixture.rows.map((row) => {
    const given = Object.entries(row).map(([name, value]) => ({ name, value }));
    return `(${columns.map((column) => literal(findColumn(given, column.name)?.value, column, fixture)).join(', ')})`;
  });
  return `select * from (values ${rows.join(', ')}) as fixture(${columns.map(({ name }) => quoteName(name)).join(', ')})`;
}

function literal(value: unknown, column: Column, { place }: Fixture): string {
  if (value === null || value === undefined) return castTo('null', column);
  if (typeof value === 'object') return castTo(`cast(${quoteValue(value)} as json)`, column);
  // A cast would round the value, and the test could pass on a number that nobody wrote.
  const type = typeName(column);
  const places = /^(?:U?(?:TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(\d+,(\d+)\))$/.exec(type);
  const [, fraction = '', exponent = '0'] = /^[^.e]*(?:\.(\d*?)0*)?(?:e([-+]?\d+))?$/i.exec(String(value)) ?? [];
  if (places && fraction.length - Number(exponent) > Number(places[1] ?? 0)) {
    throw new Failure({ message: `${String(value)} does not fit column "${column.name}", which is ${type}`, place });
  }
  return castTo(quoteText(String(value)), column);
}

async function readFixture({ place }: Fixture, statement: string, session: DuckSession): Promise<Row[]> {
  return session.rows(statement).catch((error: unknown) => {
    throw error instanceof SqlError ? new Failure({ message: error.message, place }, { cause: error }) : error;
  });
}

function castOf(column: Column): string {
  return `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`;
}

/** Floats and doubles match to a relative 1e-9: an expected one is written with fewer digits than it has. */
function sameValue(a: Value | undefined, b: Value | undefined, type: DataType): boolean {
  if (typeof type === 'string') {
    const close = (type === 'double' || type === 'float') && typeof a === 'number' && typeof b === 'number';
    if (!close || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const typeOf = (key: string): DataType => {
    if (type.type === 'struct') return findColumn(type.fields, key)?.type ?? 'string';
    return type.type === 'map' ? type.valueType : type.elementType;
  };
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return left.size === right.size && [...left].every(([key, value]) => sameValue(value, right.get(key), typeOf(key)));
}
