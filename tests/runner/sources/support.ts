import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { openProject } from '../../../runner/api/index.ts';
import { UsageError } from '../../../runner/base/errors.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { readProperties, readSource } from '../../../runner/project/properties.ts';
import { readSourceFile } from '../../../runner/sources/read.ts';
import { readSeed } from '../../../runner/sources/seed.ts';
import { repoRoot, tempFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';

export const duck = new Duck();
export const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');
export const query = (sql) => withSession(duck, [], (session) => session.rows(sql));

/** TAXI_FUZZ multiplies the number of inputs, and TAXI_FUZZ_SEED picks others. */
export const check = (runs, ...property) =>
  fc.assert(fc.asyncProperty(...property), {
    seed: Number(process.env.TAXI_FUZZ_SEED ?? 1),
    numRuns: runs * Number(process.env.TAXI_FUZZ ?? 1),
  });

/** The tables that a sources.yml declares. */
export function tablesOf(text) {
  const problems = [];
  const sources = readProperties([{ file: 'sources.yml', text }], problems).entries('sources');
  const tables = sources.flatMap((source) => readSource(source, problems)).map(({ table }) => table);
  if (problems.length > 0) throw new UsageError(problems);
  return tables;
}

export const taxiTables = tablesOf(readFileSync(join(repoRoot, 'models/sources.yml'), 'utf8'));
export const taxiTable = (id) => taxiTables.find((table) => table.id === id);

/** Reads a file as a run does, and gives the result of `select` over its rows. */
export async function readFile(table, folder, path, select = 'from rows order by _source_row') {
  const work = tempFolder();
  const read = await readSourceFile(
    table,
    { path, bytes: 0, hash: '' },
    {
      duck,
      raw: { localPath: async () => join(folder, path) },
      scratch: join(work, 'scratch'),

      ingestedAt: '2025-01-01 00:00:00',
    },
  );
  try {
    return { ...read, data: await query(`with rows as (${read.sql}) ${select}`) };
  } catch (error) {
    throw (await read.explain?.(error)) ?? error;
  }
}

/** The same for a file with this content. */
export function readContent(table, path, content, select) {
  return readFile(table, tempFolder({ [path]: content }), path, select);
}

/** A table with these columns (name to type, or to more YAML) and any more keys. */
export function tableWith(columns, more = '') {
  const list = Object.entries(columns).map(([name, type]) => `{ name: ${name}, data_type: ${type} }`);
  const table = `{ name: orders, files: { match: '*', monthly: '*_{year}-{month}.*' }, columns: [${list}], ${more} }`;
  return tablesOf(`sources: [{ name: shop, tables: [${table}] }]`)[0];
}

export const inRaw = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`data/raw/${path}`, content]));

/** What `taxi source add` would declare for these files. `prepare` may add more to the raw folder. */
export async function declare(files, { glob = '*', prepare, ...options } = {}) {
  const project = new Project(inRaw(files));
  mkdirSync(project.path('data/raw'), { recursive: true });
  await prepare?.(project.path('data/raw'));
  const added = await (
    await openProject(project.root)
  ).addSource(glob, { name: 'shop.orders', dryRun: true, ...options });
  expect(existsSync(project.path('models'))).toBe(false);
  const types = Object.fromEntries(added.columns.map(({ name, data_type: type }) => [name, type]));
  return { ...added, ...parse(added.yaml), types, said: added.checks.map(({ message }) => message).join('\n') };
}

/** Reads a seed with this content. */
export async function seed(content, options = {}, documented = []) {
  const folder = tempFolder({ 'codes.csv': content });
  const read = await readSeed(
    { path: join(folder, 'codes.csv'), file: 'codes.csv', options, documented },
    { duck, scratch: folder },
  );
  return { ...read, data: await query(read.sql) };
}
