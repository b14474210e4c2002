import { codeIn } from '../../base/lexer.ts';
import { findFileReads } from '../../base/sql-paths.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import { characterOffset } from '../../engine/duckdb/errors.ts';
import { parseQuery } from '../../sql/parse.ts';
import { withPivotLists } from '../../sql/pivots.ts';
import { namesFile, outsideTables, spellTable } from '../../sql/tables.ts';
import { locate, type NamedTable } from '../../sql/tree.ts';
import { type Address, unlessUnanswered } from '../dbt/database.ts';
import { pathsIn } from '../dbt/folders.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { asComment, escapeText } from '../jinja/handlebars.ts';
import { type Job, labelOf, tableOf } from '../job.ts';
import { asFileName, type Entry } from '../output.ts';
import type { Mention, Table } from '../templates/relations.ts';
import { findOrigin, SCANNER } from './declare.ts';
import type { Origin } from './origin.ts';
import { addSource, IMPORTED } from './stored.ts';
import { isBuiltFrom, writerOf } from './twins.ts';

/** Finds the tables and files that a node's query names outright. Each becomes a `ref`, or a source that is declared now. */
export async function findMentions(job: Job, node: DbtNode, sql: string): Promise<Mention[]> {
  const { relations } = job;
  const mentions: Mention[] = [];
  const adoptFile = async (spelled: string, whole: string): Promise<void> => {
    if (relations.find(spelled)) return;
    const writer = writerOf(job, whole);
    const isScan = SCANNER.test(codeIn(whole)[0]?.word ?? '');
    const path = isScan ? (/(\w+)\W*$/.exec(whole)?.[1] ?? '') : (pathsIn(`from ${whole}`)[0] ?? '');
    const parts = path.split(/[/\\]/).map((part) => part.replace(/[-_]?[.*?[=].*/, ''));
    const name = asFileName(parts.findLast((part) => /\w/.test(part)) ?? 'data');
    const table =
      writer && !isBuiltFrom(job, writer, node.unique_id)
        ? tableOf(job, writer.unique_id)
        : (relations.find(whole) ??
          (await declare(job, { id: whole, source: isScan ? 'scanned' : 'files', name, spelled: whole }, whole)));
    mentions.push({ spelled, table });
  };
  for (const call of readerCalls(sql)) await adoptFile(call, call);
  if (findFileReads(sql).some(({ paths }) => !paths))
    job.note(
      'later',
      node.original_file_path,
      "reads files whose paths it computes. Those now start at the new project's folder",
    );

  const named = await namedTables(job, sql);
  for (const table of named.filter(namesFile)) await adoptFile(spelledOf(table), quoteText(spellTable(table)));
  return [...mentions, ...(await tableMentions(job, sql, named))];
}

/** Writes the model that stands for a source. */
export async function writeReader(
  job: Job,
  source: Table,
  origin: Extract<Origin, { sql: string }>,
  comment = '',
): Promise<{ file: string; entry: Entry }> {
  const { output, relations } = job;
  const name = output.freeName('table', asFileName(`${source.source}_${source.name}`));
  const file = `models/${IMPORTED}/${name}.sql`;
  const mentions = await tableMentions(job, origin.sql, await namedTables(job, origin.sql), origin.schema);
  // The new paths may be spelled as those of some source are in dbt.
  const marked = mentions.length > 0 || /"\."/.test(origin.sql) ? relations.mark(origin.sql, mentions) : origin.sql;
  const about = asComment(` dbt's source ${labelOf(source)}. ${comment}`.replace(/ ?$/, ' '));
  output.write(file, `{{config materialized="table"}}\n\n${about}\n${relations.unmark(escapeText(marked), [])}\n`);
  relations.add({ ...source, source: undefined, name });
  const entry = output.entry(`models/${IMPORTED}/_models.yml`, 'models', { name });
  job.entries.set(source.id, entry);
  job.note('reads', labelOf(source), `${origin.reads}. It is the model ${file}, since ${origin.why}`);
  return { file, entry };
}

async function namedTables({ database }: Job, sql: string): Promise<NamedTable[]> {
  const query = await parseQuery(database.session, withPivotLists(sql)).catch(unlessUnanswered);
  return query ? [...outsideTables(query.node)] : [];
}

function spelledOf({ catalog_name: catalog, schema_name: schema, table_name: name }: NamedTable): string {
  return [catalog, schema, name].flatMap((part) => (part ? [quoteName(part)] : [])).join('.');
}

/** `home` is where a name is looked for first. One that is nowhere is left to the check of the new project. */
async function tableMentions(
  job: Job,
  sql: string,
  named: readonly NamedTable[],
  home: readonly [string, string] = [job.target.database, 'main'],
): Promise<Mention[]> {
  const { relations, database, target } = job;
  const mentions: Mention[] = [];
  for (const each of named.filter((table) => !namesFile(table) && !relations.find(spelledOf(table)))) {
    const { catalog_name: catalog, schema_name: schema, table_name: name } = each;
    const addresses: Address[] = [[catalog ?? home[0], schema ?? home[1], name]];
    if (!catalog) addresses.push([schema ?? home[0], 'main', name]);
    for (const address of addresses) {
      const whole = address.map((part) => quoteName(part)).join('.');
      const isForeign = target.foreign.has(address[0].toLowerCase());
      if (!relations.find(whole) && !isForeign && !(await database.find(...address))) continue;
      const source = address[isForeign ? 0 : 1];
      const table = relations.find(whole) ?? (await declare(job, { id: whole, source, name, spelled: whole }, address));
      mentions.push({ spelled: spelledOf(each), table, shadows: schema ? undefined : shadowsOf(sql, name, named) });
      break;
    }
  }
  return mentions;
}

/** The places of a name that the parser did not take for a table, as where a CTE of that name hides it. */
function shadowsOf(sql: string, name: string, named: readonly NamedTable[]): Mention['shadows'] {
  if (withPivotLists(sql) !== sql) return undefined;
  const tables = named.map((table) => characterOffset(sql, locate(table)));
  const same = codeIn(sql).filter(({ word }) => word.replaceAll('"', '') === name.toLowerCase());
  return { sql, at: same.map(({ start }) => start).filter((start) => !tables.includes(start)) };
}

async function declare(job: Job, wanted: Table & { source: string }, where: Address | string): Promise<Table> {
  const table = job.relations.add({ ...wanted, name: job.output.freeName(`source ${wanted.source}`, wanted.name) });
  const origin = await findOrigin(job, table, where);
  if (origin && 'keys' in origin) {
    const entry = { name: table.name, ...origin.keys };
    addSource(job, wanted.source, entry);
    job.entries.set(table.id, entry);
    job.note('reads', labelOf(table), `${origin.reads}. It is a new source, for what the SQL named outright`);
  } else if (origin) await writeReader(job, table, origin);
  return tableOf(job, table.id);
}

/** Each call such as `read_csv('a.csv', header = true)` whose files, or whose other database, are written out. */
function readerCalls(sql: string): string[] {
  const code = codeIn(sql);
  const reads = findFileReads(sql).flatMap(({ reader, paths, argument }) => (reader && paths ? [argument.start] : []));
  return code.flatMap(({ word, start }, at) => {
    if (code[at + 1]?.word !== '(' || !(SCANNER.test(word) || reads.includes(code[at + 2]?.start ?? -1))) return [];
    let depth = 0;
    const last = code
      .slice(at + 1)
      .find((each) => (depth += Number(each.word === '(') - Number(each.word === ')')) === 0);
    return [sql.slice(start, last?.end)];
  });
}
