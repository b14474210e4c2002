// What each kind of reader finds, held against the oracle.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { digestOf } from '../../../runner/base/hash.ts';
import { contentsOf as filesIn } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { LAYERS, literal, quote } from './vocabulary.ts';

/** The types that any program reads back as they were. */
const PLAIN_TYPE = /^(BOOLEAN|INTEGER|BIGINT|DOUBLE|DATE|VARCHAR)$/;

/** `taxi query` gives every model of a state with the oracle's columns, types and rows. */
export async function checkQuery(project, oracle, state, options = {}, { bare = false, wanted = () => true } = {}) {
  const names = (await oracle.show(state)).filter(wanted);
  if (names.length === 0) return;
  const spell = (name) => (bare ? quote(name) : `${state.get(name).layer}.${quote(name)}`);
  const found = await project.query(names.map((name) => contentsOf(name, spell(name))).join(' union all '), options);
  const expected = [];
  for (const name of names) expected.push(...(await oracle.ask(contentsOf(name, quote(name)), [name])));
  expect(byName(found, state), `taxi query ${JSON.stringify(options)}`).toEqual(byName(expected, state));
}

/** A checkout with other `files` finds the same under the same names. One that does not compile declares no sources. */
export function checkFromElsewhere(project, oracle, state, files, isBroken) {
  const other = new Project({ ...files, ...(isBroken && { 'models/unfinished.sql': 'from {{ref "nothing"}}' }) });
  const readsRaw = (name) =>
    !state.has(name) || (state.get(name).isView && state.get(name).parents.some((parent) => readsRaw(parent.name)));
  const where = { warehouse: project.warehouse, raw: project.path('data/raw') };
  return checkQuery(other, oracle, state, where, { bare: true, wanted: (name) => !isBroken || !readsRaw(name) });
}

/** The quarantine in `folder` holds the rows that a state's tables left out, where they and the snapshot agree. Gives how many. */
export function checkQuarantine(folder, { quarantines }, state, snapshots) {
  let count = 0;
  for (const source of quarantines) {
    const [first, ...others] = [...state.values(), ...snapshots].flatMap(({ leftOut }) =>
      leftOut[source] ? [leftOut[source]] : [],
    );
    if (!first || others.some((rows) => String(rows) !== String(first))) continue;
    const own = join(folder, '_quarantine', `raw.${source}`);
    const found = listFiles(own).flatMap((file) => readFileSync(join(own, file), 'utf8').match(/^\w+\.csv,\d+/gm));
    expect(found, `the quarantine of ${source} in ${folder}`).toEqual(first);
    count += first.length;
  }
  return count;
}

/** The plain folders and CSV files are those of a state's tables, and no others. */
export async function checkFolders({ warehouse }, oracle, state) {
  const tables = (await oracle.show(state)).filter((name) => !state.get(name).isView);
  const pathOf = (name) => `${state.get(name).layer}/${name}`;
  const present = ['seeds', ...LAYERS]
    .filter((layer) => existsSync(join(warehouse, layer)))
    .flatMap((layer) => readdirSync(join(warehouse, layer)).map((entry) => `${layer}/${entry}`))
    .filter((path) => existsSync(join(warehouse, path)));
  const exported = tables.filter((name) => state.get(name).exported ?? present.includes(`${pathOf(name)}.csv`));
  const paths = [...tables.map(pathOf), ...exported.map((name) => `${pathOf(name)}.csv`)];
  expect(present.sort(), 'the plain folders').toEqual(paths.sort());

  for (const name of tables) {
    const { copy, partitionBy, ordered } = state.get(name);
    const path = join(warehouse, pathOf(name));
    const columns = (await oracle.ask(`describe ${copy}`)).filter(([, type]) => PLAIN_TYPE.test(type));
    const compare = async (label, some, from, content) => {
      const list = some.map(([column]) => `${quote(column)}::varchar`).join(', ');
      const read = async (relation, note = '') =>
        (await oracle.ask(`select ${list} from ${relation} -- ${note}`))
          .map((row) => JSON.stringify(row))
          .sort(ordered ? () => 0 : undefined);
      // The same bytes need not be read twice.
      expect(await read(from, digestOf(content)), label).toEqual(await read(copy));
    };
    const inFiles = columns.filter(([column]) => !partitionBy.includes(column));
    const parquet = `read_parquet(${literal(`${path}/**/*.parquet`)}, hive_partitioning = false)`;
    await compare(`the folder of ${name}`, inFiles, parquet, filesIn(path));
    if (!exported.includes(name)) continue;
    // An export guards a text that a spreadsheet would take for a formula.
    const exact = columns.filter(([, type]) => type !== 'VARCHAR');
    const csv = `read_csv(${literal(`${path}.csv`)}, header = true, all_varchar = true, delim = ',', quote = '"', escape = '"')`;
    await compare(`${name}.csv`, exact, csv, readFileSync(`${path}.csv`, 'utf8'));
  }
}

/** One row: a relation's columns with their types, and its rows as text. */
function contentsOf(name, relation) {
  return `select ${literal(name)}, typeof(first(_row)), list(_row::varchar) from ${relation} as _row`;
}

function byName(contents, state) {
  const inOrder = (name, rows) => (state.get(name).ordered ? rows : rows.toSorted());
  return Object.fromEntries(contents.map(([name, type, rows]) => [name, { type, rows: inOrder(name, rows ?? []) }]));
}
