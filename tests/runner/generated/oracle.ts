import { DuckDBInstance } from '@duckdb/node-api';
import { digestOf } from '../../../runner/base/hash.ts';
import { memoized } from '../../../runner/base/promises.ts';
import { filesOf, isBad, leftOutBy, modelOf, unreadable } from './design.ts';
import { cells, configOf, plainSql, plainTest, seedCells, seedColumns, SOURCE_COLUMNS } from './render.ts';
import { literal, quote } from './vocabulary.ts';

/**
 * One plain DuckDB connection, with every model as a view over the rows that the generator wrote.
 *
 * A state maps each model's name to what readers should have of it. A table that a run leaves out stays as it was, so
 * its entry names a `copy` of the rows that its view gave when it was last published.
 */
export class Oracle {
  views = new Map();
  answers = new Map();
  copies = new Map();

  /** With that optimizer, DuckDB gives wrong rows for a LIMIT that is joined. */
  static async open() {
    const instance = await DuckDBInstance.fromCache(':memory:', {
      threads: '1',
      disabled_optimizers: 'join_filter_pushdown',
    });
    return Object.assign(new Oracle(), { instance, connection: await instance.connect() });
  }

  close() {
    this.connection.closeSync();
    this.instance.closeSync();
  }

  async rows(sql) {
    return (await this.connection.runAndReadAll(sql)).getRowsJS();
  }

  /** The rows of a query over these names. It is asked again only when one of them has come to mean something else. */
  ask(sql, names = []) {
    return memoized(this.answers, digestOf([sql, this.meaningOf(names)]), () => this.rows(sql));
  }

  /** Takes on a design's settings and raw files. */
  async follow(design) {
    // What `/` means is settled when a view is made.
    if (this.design?.settings !== design.settings) this.views.clear();
    this.design = design;
    const settings = Object.entries(design.settings).map(([name, value]) => `set ${name} = ${literal(value)}`);
    await this.connection.run(settings.join('; '));
    const types = ['integer', 'date', 'varchar', 'integer', 'varchar', 'bigint'];
    const columns = [...SOURCE_COLUMNS, '_source_file', '_source_row'].map((name, i) => ({
      name,
      data_type: types[i],
    }));
    for (const source of design.sources) {
      const rows = filesOf(design, source).flatMap(([file, own]) =>
        own.flatMap((row, i) => (isBad(row) ? [] : [[...cells(row), file, i + 1]])),
      );
      await this.define(source, selectOf(columns, rows));
    }
  }

  /** The state after these models of the design are published on top of `before`. */
  async publish(before, models) {
    const state = new Map(before);
    for (const model of models) state.set(model.name, this.entryOf(model));
    const shown = await this.show(state);
    for (const { name } of models.filter(({ kind }) => kind !== 'view')) {
      if (!shown.includes(name)) throw new Error(`${name} was published, but not all that it reads is there`);
      const copy = `copy_${this.meaningOf([name])}`;
      await memoized(this.copies, copy, () => this.connection.run(`create table ${copy} as from ${quote(name)}`));
      state.set(name, { ...state.get(name), copy });
    }
    return state;
  }

  /** Gives each name that can be read in a state its meaning there, and lists those. */
  async show(state) {
    const { design } = this;
    const shown = design.sources.filter((source) => !unreadable(design).includes(source));
    // A view that was published over a model which has moved since is stale until it is run again.
    const isThere = ({ name, layer }) =>
      shown.includes(name) && [state.get(name)?.layer, modelOf(design, name)?.layer].every((each) => each === layer);
    for (const { name } of design.models) {
      const entry = state.get(name);
      if (!entry || !(entry.copy || entry.parents.every(isThere))) continue;
      await (entry.copy ? this.define(name, `from ${entry.copy}`) : this.define(name, entry.sql, entry.parents));
      shown.push(name);
    }
    return shown.filter((name) => state.has(name));
  }

  /** Whether each test passes in a state; without one, when all is a view. Leaves out those that cannot be run. */
  async verdicts(state = new Map(this.design.models.map((model) => [model.name, this.entryOf(model)]))) {
    const { design } = this;
    const shown = await this.show(state);
    const isThere = (name) =>
      design.sources.includes(name)
        ? !unreadable(design).includes(name)
        : shown.includes(name) && state.get(name).layer === modelOf(design, name).layer;
    const verdicts = new Map();
    for (const test of design.tests.filter(({ parents }) => parents.every(isThere)))
      verdicts.set(test.name, (await this.ask(`select not exists (${plainTest(test)})`, test.parents))[0][0]);
    return verdicts;
  }

  entryOf(model) {
    const { design } = this;
    const { kind, layer } = model;
    const config = configOf(design, model);
    return {
      layer,
      isView: kind === 'view',
      sql: kind === 'seed' ? selectOf(seedColumns(design), design.seedRows.map(seedCells)) : plainSql(design, model),
      parents: model.parents.map((name) => ({ name, layer: modelOf(design, name)?.layer })),
      partitionBy: config.partition_by ?? [],
      exported: config.export !== undefined,
      ordered:
        model.shape === 'ranking' ||
        (model.shape === 'distinct_on' && kind !== 'view' && !model.partitioned && !model.sorted),
      leftOut: kind === 'view' ? {} : leftOutBy(design, model),
    };
  }

  async define(name, sql, parents = []) {
    if (this.views.get(name)?.sql !== sql) await this.connection.run(`create or replace view ${quote(name)} as ${sql}`);
    this.views.set(name, { sql, parents: parents.map((parent) => parent.name) });
  }

  meaningOf(names) {
    const views = names.map((name) => this.views.get(name));
    return digestOf([this.design.settings, views.map(({ sql, parents }) => [sql, this.meaningOf(parents)])]);
  }
}

function selectOf(columns, rows) {
  const list = columns.map(({ name, data_type: type }, i) => `cast(col${i} as ${type}) as ${quote(name)}`);
  const tuples = (rows.length > 0 ? rows : [columns.map(() => null)]).map((row) => `(${row.map(literal).join(', ')})`);
  return `select ${list.join(', ')} from (values ${tuples.join(', ')}) where ${rows.length > 0}`;
}
