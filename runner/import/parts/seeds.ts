import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { TaxiError } from '../../base/errors.ts';
import { quoteFilePath, quoteName, quoteText, subquery } from '../../base/sql.ts';
import { readSeed } from '../../sources/seed.ts';
import { seedEntries, type SeedOptions } from '../../sources/declare/spec.ts';
import { parseType } from '../../sources/declare/types.ts';
import { type Described, reasonOf } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { oldPath } from '../dbt/project.ts';
import { escapeText } from '../jinja/handlebars.ts';
import { builtRows, type Job, tableOf } from '../job.ts';
import { callOf } from '../templates/relations.ts';
import { besideFile, describeTable, fileOf } from './names.ts';
import { keepAsStored } from '../sources/stored.ts';

/** What dbt-duckdb reads as no value, besides an empty field. */
const NULLS = ['null', 'NULL', 'Null'];

/** dbt's types in the order in which it tries them, each with the form of its values. */
const FORMS = [
  ['integer', String.raw`[-+]?\d+(\.0*)?`],
  ['double', String.raw`[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?`],
  ['date', String.raw`\d{4}-\d\d?-\d\d?`],
  ['timestamp', String.raw`\d{4}-\d\d?-\d\d? \d\d?:\d\d:\d\d`],
  ['timestamp', String.raw`\d{4}-\d\d-\d\dT\d\d(:\d\d(:\d\d(\.\d+)?)?)?(Z|[-+]\d\d(:?\d\d)?)?`],
  ['boolean', 'true|false'],
] as const;

/** Copies a seed with the settings under which it reads as it does in dbt. */
export async function carrySeed(job: Job, node: DbtNode): Promise<void> {
  const { output, database } = job;
  let rows: string;
  try {
    rows = await seedRows(job, node);
  } catch (error) {
    return job.note('left_out', node.original_file_path, `it does not load as dbt loads a seed: ${reasonOf(error)}`);
  }
  // A column of a type that a seed cannot have is read as text, and a view of the seed's name casts it.
  const columns = await database.describe(rows);
  const odd = columns.filter(({ type }) => parseType(type) === undefined);
  const casts = odd.map(({ name, type }) => `cast(${quoteName(name)} as ${type}) as ${quoteName(name)}`);
  const select = odd.length === 0 ? 'select *' : `select * replace (${casts.join(', ')})`;
  const types = columns.map((column) => [column.name, odd.includes(column) ? 'varchar' : column.type.toLowerCase()]);
  const copy = await readableCopy(
    job,
    node,
    { rows, select },
    { column_types: Object.fromEntries(types), trim: false },
  );
  if (!copy) return keepAsStored(job, node, rows, 'its values cannot be read from a seed here');

  const table = tableOf(job, node.unique_id);
  const name = odd.length === 0 ? table.name : output.freeName('table', `${table.name}_csv`);
  const file = fileOf(job, node, 'seed', name);
  output.copy(copy.path, file);
  if (copy.path === seedPath(job, node)) job.seedFiles.set(copy.path, join(output.root, file));
  else job.note('changed', file, 'is written anew, since the old file would not read here as it does in dbt');
  const config = { tags: node.tags, ...copy.options };
  if (odd.length === 0)
    job.entries.set(node.unique_id, Object.assign(describeTable(job, node, 'seeds', besideFile(file)), { config }));
  else {
    const view = fileOf(job, node, 'model');
    output.entry(besideFile(file), 'seeds', { name, config });
    output.write(
      view,
      `{{config materialized="view"}}\n\n${escapeText(select)}\nfrom {{${callOf({ ...table, name })}}}\n`,
    );
    job.entries.set(node.unique_id, describeTable(job, node, 'models', besideFile(view)));
    job.note('changed', view, `is a view of ${file}, since a seed here cannot have the type ${odd[0]?.type}`);
  }

  const built = await builtRows(job, node);
  if (built !== undefined && !(await database.same(rows, built)))
    job.note('changed', file, "dbt's table has other rows: the file is newer, or a hook changed them");
}

/** The rows that a seed has to give, and the select list that makes them of what is read. */
interface Wanted {
  readonly rows: string;
  readonly select: string;
}

/** The seed's own file if our reader can get dbt's rows from it, or else one that is written from those rows. */
async function readableCopy(
  job: Job,
  node: DbtNode,
  wanted: Wanted,
  plain: object,
): Promise<{ path: string; options: SeedOptions } | undefined> {
  const own = seedPath(job, node);
  const { delimiter } = node.config;
  const words = new Set(readFileSync(own, 'utf8').match(/\bnull\b/gi));
  const nulls = NULLS.filter((word) => words.has(word));
  const stated = { ...plain, ...(delimiter !== ',' && { delimiter }), ...(nulls.length > 0 && { null_values: nulls }) };
  const asItIs = await readingOf(job, own, wanted, stated);
  if (asItIs) return { path: own, options: asItIs };

  const path = join(job.scratch, 'seed.csv');
  // A row of empty fields is passed over here, so one of nulls needs a word for them.
  for (const word of ['', 'null']) {
    await job.database.session.run(
      `copy (${wanted.rows}) to ${quoteText(path)} (format csv, header, nullstr '${word}')`,
    );
    const options = await readingOf(job, path, wanted, { ...plain, ...(word !== '' && { null_values: [word] }) });
    if (options) return { path, options };
  }
  return undefined;
}

function seedPath({ project }: Job, node: DbtNode): string {
  const path = oldPath(project, node.package_name, node.original_file_path);
  return existsSync(path) || !node.root_path ? path : resolve(node.root_path, node.original_file_path);
}

/** Loads a seed as dbt-duckdb does, and gives a query of its rows. */
async function seedRows(job: Job, node: DbtNode): Promise<string> {
  const { database } = job;
  const built = await builtRows(job, node);
  // Without `fast`, Python reads the values, and only its table says what it made of them.
  if (built !== undefined && node.config.fast === false) return built;
  const [path, delimiter] = [quoteFilePath(seedPath(job, node)), quoteText(node.config.delimiter)];
  const texts = `from read_csv(${path}, header = true, all_varchar = true, hive_partitioning = false, delim = ${delimiter}, quote = '"', escape = '"')`;
  const load = async (columns: readonly Described[], nulls: readonly string[]): Promise<string> => {
    const table = quoteName(job.output.freeName('scratch', node.unique_id));
    await database.session.run(
      `create table ${table} (${columns.map(({ name, type }) => `${quoteName(name)} ${type}`).join(', ')});
       copy ${table} from ${path} (format csv, header, delimiter ${delimiter}, nullstr [${['', ...nulls].map((each) => quoteText(each)).join(', ')}])`,
    );
    return `select * from ${table}`;
  };
  const names = (await database.describe(texts)).map(({ name }) => name);
  const stored = built === undefined ? [] : await database.describe(built);
  // The file may have outgrown the types that dbt once gave it.
  const asStored = (nulls: readonly string[]): Promise<string | undefined> =>
    load(stored, nulls).catch((error: unknown) => void reasonOf(error));
  const fits = String(stored.map(({ name }) => name.trim())).toLowerCase() === String(names).toLowerCase();
  const rows = fits ? await asStored(NULLS) : undefined;
  if (built === undefined || rows === undefined) return load(await inferColumns(job, node, texts, names), NULLS);
  if (await database.same(rows, built)) return rows;
  // Older releases of dbt-duckdb keep the word null as text.
  const worded = await asStored([]);
  if (worded !== undefined && (await database.same(worded, built))) return worded;
  return load(await inferColumns(job, node, texts, names), NULLS);
}

async function inferColumns(
  { database }: Job,
  node: DbtNode,
  texts: string,
  names: readonly string[],
): Promise<Described[]> {
  const choices = names.map((name, i) => {
    const text = `trim(${quoteName(name)})`;
    const cases = FORMS.map(([type, form]) => {
      const fits = `regexp_full_match(${text}, '${form}', 'i') and try_cast(${text} as ${type === 'integer' ? 'double' : type}) is not null`;
      return `when coalesce(bool_and(${fits}) filter (lower(${text}) not in ('', 'null')), true) then '${type}'`;
    });
    return `case ${cases.join(' ')} else 'varchar' end as type_${i}`;
  });
  const [types] = await database.session.rows(`select ${choices.join(', ')} ${texts}`);
  const declared = new Map(Object.entries(node.config.column_types));
  return names.map((name, i) => ({ name, type: declared.get(name) ?? String(types?.[`type_${i}`]) }));
}

/** The fewest settings under which our reader gives exactly `rows` from the file, if any do. */
async function readingOf(
  job: Job,
  path: string,
  { rows, select }: Wanted,
  least: object,
): Promise<SeedOptions | undefined> {
  const strict = { header_line: 1, total_line: 'keep', decimal_mark: '.' };
  for (const settings of [least, { delimiter: ',', ...least, ...strict }]) {
    const options = v.safeParse(v.object(seedEntries), settings);
    if (!options.success) return undefined;
    try {
      const read = await readSeed({ path, file: path, options: options.output }, job);
      if (read.warnings.length === 0 && (await job.database.same(rows, `${select} from ${subquery(read.sql)}`)))
        return options.output;
    } catch (error) {
      if (!(error instanceof TaxiError)) reasonOf(error);
    }
  }
  return undefined;
}
