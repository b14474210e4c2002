import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { listFiles } from '../../../runner/base/files.ts';
import { scanFiles } from '../../../runner/engine/duckdb/scan.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { compareRows } from '../../../runner/execute/compare/rows.ts';
import { openTarget } from '../../../runner/workspace/open-target.ts';
import { startTaxi, taxiJson } from '../../runner/support/cli.ts';
import { writeFiles } from '../../runner/support/folders.ts';
import { copyTaxiProject } from '../../runner/support/taxi-project.ts';

/** A project with several targets. `local` is the one that the others are compared with. */
export class Targets {
  constructor(
    readonly root,
    outputs,
    files = {},
  ) {
    const local = { raw: 'raw', warehouse: 'local' };
    writeFiles(root, {
      'project.yml': 'name: demo\n',
      ...files,
      'profiles.yml': stringify({ outputs: { local, ...outputs } }),
    });
  }

  /** A copy of the taxi project. */
  static taxi(root, outputs) {
    const sample = { raw: 'sample', warehouse: 'sample-tables', generate: 'seeds/sample' };
    const project = readFileSync(join(copyTaxiProject(root), 'project.yml'));
    return new Targets(root, { sample, ...outputs }, { 'project.yml': project });
  }

  /** Generates the sample's raw files, and gives their folder. */
  async sample() {
    await this.succeed('sample', 'run', '--select', 'raw_zones');
    return join(this.root, 'sample');
  }

  /** Copies into `raw` the files of a folder that `wanted` picks, and gives their paths. */
  addRaw(from, wanted = (_path) => true) {
    const paths = listFiles(from).filter(wanted);
    expect(paths).not.toEqual([]);
    for (const path of paths) {
      mkdirSync(dirname(join(this.root, 'raw', path)), { recursive: true });
      cpSync(join(from, path), join(this.root, 'raw', path));
    }
    return paths;
  }

  start(target, ...args) {
    return startTaxi([...args, '--target', target], { cwd: this.root });
  }

  attempt(target, ...args) {
    return taxiJson([...args, '--target', target], { cwd: this.root });
  }

  /** What a command that has to succeed prints with --json. */
  async succeed(target, ...args) {
    const { code, stderr, json } = await this.attempt(target, ...args);
    expect(code, stderr).toBe(0);
    return json;
  }

  /** Every table has the columns, partitioning and rows of `local`'s, doubles to 1e-9. Gives each one's row count. */
  async expectSameTables(target) {
    const [local, other] = await Promise.all(
      ['local', target].map((name) => openTarget({ projectDir: this.root, target: name })),
    );
    try {
      const tables = await local.warehouse.tablesWithLogs();
      expect(tables).not.toEqual([]);
      expect(await other.warehouse.tablesWithLogs()).toEqual(tables);
      const counts = {};
      for (const table of tables) counts[table.name] = await expectSameTable(table, local, other);
      return counts;
    } finally {
      await Promise.all([local.close(), other.close()]);
    }
  }
}

async function expectSameTable(table, local, other) {
  const [expected, actual] = await Promise.all([local, other].map(({ warehouse }) => warehouse.table(table).current()));
  expect([actual.columns, actual.partitionBy], table.name).toEqual([expected.columns, expected.partitionBy]);
  const bindings = [
    { relation: { schema: 'main', name: 'expected' }, rows: { sql: scanFiles(local.warehouse.fileSet(expected)) } },
    { relation: { schema: 'main', name: 'actual' }, rows: other.warehouse.fileSet(actual) },
  ];
  const columns = expected.columns.filter(({ name }) => name !== '_ingested_at');
  return withSession(other.duck, bindings, async (session) => {
    const difference = await compareRows(session, {
      from: 'expected',
      to: 'actual',
      columns,
      sampleRows: 2,
      exactBelow: 1e13,
    });
    expect(difference, table.name).toEqual({ added: 0, removed: 0, addedRows: [], removedRows: [] });
    const [{ rows }] = await session.rows('select count(*) as rows from actual');
    expect(
      actual.files.reduce((sum, file) => sum + file.rows, 0),
      `the log of ${table.name}`,
    ).toBe(rows);
    return rows;
  });
}

export function resultOf(report, name) {
  return report.results.find((result) => result.name === name);
}
