import { isCode, tokenize } from '../../base/lexer.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import { parseQuery } from '../../sql/parse.ts';
import { namesFile, outsideTables, spellTable } from '../../sql/tables.ts';
import { reasonOf } from '../dbt/database.ts';
import { compiledSql, type DbtNode } from '../dbt/manifest.ts';
import { type Job, labelOf } from '../job.ts';
import { asFileName } from '../output.ts';
import type { Mention, Table } from '../templates/relations.ts';
import { pathsIn, READER } from './external.ts';
import { declareSource } from './sources.ts';
import { type Address, addSource } from './stored.ts';

/** Finds the tables and files that a query names outright. Each becomes a `ref`, or a source that is declared now. */
export async function findMentions(job: Job, node: DbtNode): Promise<Mention[]> {
  const { relations, database, target } = job;
  const mentions: Mention[] = [];
  const adopt = async (
    spelled: string,
    whole: string,
    source: string,
    name: string,
    address?: Address,
  ): Promise<void> => {
    const table = relations.find(whole) ?? (await declare(job, { id: whole, source, name, spelled: whole }, address));
    mentions.push({ spelled, table });
  };
  const adoptFile = (spelled: string, whole: string): Promise<void> => {
    const parts = (pathsIn(whole)[0] ?? '').split(/[/\\]/).map((part) => part.replace(/[-_]?[.*?[=].*/, ''));
    return adopt(spelled, whole, 'files', asFileName(parts.findLast((part) => /\w/.test(part)) ?? 'data'));
  };

  const sql = relations.mark(compiledSql(node), []);
  for (const call of readerCalls(sql)) await adoptFile(call, call);
  const query = await parseQuery(database.session, sql).catch((error: unknown) => void reasonOf(error));
  for (const named of query ? outsideTables(query.node) : []) {
    const { catalog_name: catalog, schema_name: schema, table_name: name } = named;
    if (relations.isMark(schema)) continue;
    const spelled = [catalog, schema, name].flatMap((part) => (part ? [quoteName(part)] : [])).join('.');
    if (namesFile(named)) {
      await adoptFile(spelled, quoteText(spellTable(named)));
      continue;
    }
    const addresses: Address[] = [[catalog ?? target.database, schema ?? 'main', name]];
    if (!catalog && schema) addresses.push([schema, 'main', name]);
    for (const address of addresses) {
      const whole = address.map((part) => quoteName(part)).join('.');
      if (!relations.find(whole) && !(await database.find(...address))) continue;
      await adopt(spelled, whole, address[1], name, address);
      break;
    }
    if (mentions.at(-1)?.spelled !== spelled)
      job.note(
        'changed',
        node.original_file_path,
        `reads ${spellTable(named)}, which is neither a table of the project nor in dbt's database`,
      );
  }
  return mentions;
}

async function declare(job: Job, wanted: Table & { source: string }, address?: Address): Promise<Table> {
  const table = job.relations.add({ ...wanted, name: job.output.freeName(`source ${wanted.source}`, wanted.name) });
  const keys = await declareSource(job, table, address);
  if (!keys) return table;
  const entry = { name: table.name, ...keys };
  addSource(job, wanted.source, entry);
  job.entries.set(table.id, entry);
  job.note(
    'changed',
    labelOf(table),
    `a new source for ${table.spelled.replace(/\s+/g, ' ')}, which the SQL named outright`,
  );
  return table;
}

/** Each call such as `read_csv('a.csv', header = true)` whose files are written out. */
function readerCalls(sql: string): string[] {
  const tokens = tokenize(sql).filter(({ kind }) => kind !== 'comment');
  return tokens.flatMap((token, start) => {
    if (token.kind !== 'word' || !READER.test(token.text)) return [];
    let depth = 0;
    const end = tokens.findIndex(
      (each, i) => i > start && isCode(each) && (depth += Number(each.text === '(') - Number(each.text === ')')) === 0,
    );
    const call = tokens
      .slice(start, end + 1)
      .map(({ text }) => text)
      .join('');
    return pathsIn(call).length > 0 ? [call] : [];
  });
}
