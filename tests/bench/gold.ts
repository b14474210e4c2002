import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findColumn, type Row } from '../../runner/base/columns.ts';
import { quoteName, quoteText } from '../../runner/base/sql.ts';
import type { BuiltNode } from '../../runner/compile/manifest.ts';
import { type Pipeline, withDuck } from './project.ts';

/** The rows of each gold table, in a fixed order. */
export type Gold = ReadonlyMap<string, readonly Row[]>;

/** Where a tool keeps its tables. */
export interface Tables {
  /** SQL to run first. */
  readonly open?: string;
  /** Whether the tool's project has the table, which may then lack columns too. Without this, it has all. */
  has?(table: BuiltNode): boolean;
  from(table: BuiltNode): string;
}

/** Tables as `<layer>/<name>/` or `<layer>/<name>.parquet` under a folder. */
export function parquetTables(root: string): Tables {
  return {
    from: ({ layer, name }) => {
      const path = join(root, layer, name);
      const files = existsSync(path) ? join(path, '**', '*.parquet') : `${path}.parquet`;
      return `read_parquet(${quoteText(files)}, hive_partitioning = true)`;
    },
  };
}

/** Leaves out the rollups: they are long, and all that they hold reaches the other tables. The whole record's are empty. */
export async function readGold(pipeline: Pipeline, { open, has, from }: Tables): Promise<Gold> {
  return withDuck(async (duck) => {
    if (open) await duck.run(open);
    const gold = new Map<string, Row[]>();
    for (const table of pipeline.tables.filter(
      ({ layer, tags }) => layer === 'gold' && !tags.includes('rollup') && !tags.includes('record'),
    )) {
      if (has?.(table) === false) continue;
      const stored = has && (await duck.describe(`from ${from(table)}`));
      const list = table.columns
        .filter(({ name }) => !stored || findColumn(stored, name))
        .map(({ name, dataType }) => `cast(${quoteName(name)} as ${dataType}) as ${quoteName(name)}`);
      // Every table starts with its key, so no double decides the order.
      gold.set(table.name, await duck.rows(`select ${list.join(', ')} from ${from(table)} order by all`));
    }
    return gold;
  });
}

/** Throws at the first difference. Doubles match to a relative 1e-9, and all else exactly. */
export function compareGold(pipeline: Pipeline, ours: Gold, theirs: Gold, whose: string): void {
  if (theirs.size === 0) throw new Error(`${whose} has no gold tables`);
  for (const [name, others] of theirs) {
    const rows = ours.get(name) ?? [];
    const fail = (what: string): never => {
      throw new Error(`gold.${name} of ${whose} differs from ours: ${what}`);
    };
    if (rows.length === 0 || rows.length !== others.length) fail(`${others.length} rows against ${rows.length}`);
    for (const { name: column, dataType } of pipeline.tables.find((table) => table.name === name)?.columns ?? []) {
      if (!(column in others[0])) continue;
      const differing = rows.findIndex((row, i) => !same(row[column], others[i][column], dataType === 'double'));
      if (differing >= 0)
        fail(`${column} in\n${JSON.stringify(others[differing])}\n${JSON.stringify(rows[differing])}`);
    }
  }
}

function same(a: unknown, b: unknown, isDouble: boolean): boolean {
  if (!isDouble || typeof a !== 'number' || typeof b !== 'number') return JSON.stringify(a) === JSON.stringify(b);
  // A mean temperature can cancel to almost nothing, and is then all rounding.
  return Math.abs(a - b) <= Math.max(1e-9 * Math.abs(a), 1e-12);
}
