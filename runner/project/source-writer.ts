import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Document, isMap, isScalar, isSeq, parseDocument, visit, type YAMLMap } from 'yaml';
import { UsageError } from '../base/errors.ts';
import { writeFileWhole } from '../base/files.ts';
import { quoteName } from '../base/sql.ts';
import { SOURCE_FILE, type SourceTable } from '../sources/declare/spec.ts';
import { ownerFinder } from '../sources/load/match.ts';
import type { ColumnEntry } from '../sources/survey/columns.ts';
import type { TableEntry } from '../sources/survey/declare.ts';
import { readTextFile } from './files.ts';
import type { TextFile } from './project.ts';

/** Where a project keeps the models that read its sources. The last is made if it has none. */
const FIRST_LAYERS = ['bronze', 'raw', 'staging'];
const STYLE = { lineWidth: 0, singleQuote: true, flowCollectionPadding: true };

export function sourceFile(source: string, table: TableEntry): TextFile {
  return {
    file: `models/sources/${source}_${table.name}.yml`,
    text: toYaml({ sources: [{ name: source, tables: [table] }] }),
  };
}

/** A model that takes the source as it is, and its tests by column. */
export function firstModel(
  root: string,
  source: string,
  table: TableEntry,
  tests: ReadonlyMap<string, readonly string[]>,
): TextFile[] {
  const layer = FIRST_LAYERS.find((each) => existsSync(join(root, 'models', each))) ?? FIRST_LAYERS.at(-1);
  const name = `${source}_${table.name}`;
  const { cursor, key } = table.database ?? {};
  const grows =
    (table.files?.monthly ?? table.files?.daily ?? cursor) !== undefined && table.read?.provenance !== false;
  const keys = cursor === undefined ? undefined : key?.map((column) => quoteName(column)).join(', ');
  const latest = keys ? `qualify row_number() over (partition by ${keys} order by ${SOURCE_FILE} desc) = 1\n` : '';
  const sql = `{{config materialized="${grows ? 'incremental' : 'table'}"}}\n\nselect * from {{source "${source}" "${table.name}"}}\n${latest}`;
  const columns = [...tests].map(([column, own]) => ({ name: column, data_tests: own }));
  const described = {
    name,
    description: `The rows of ${source}.${table.name}, ${keys ? 'each as last fetched' : 'as delivered'}.`,
    columns,
  };
  return [
    { file: `models/${layer}/${name}.sql`, text: sql },
    { file: `models/${layer}/${name}.yml`, text: toYaml({ models: [described] }) },
  ];
}

/** If one of them is in the way, none is written, unless they are `replacing` what an earlier attempt wrote. */
export function writeNewFiles(root: string, files: readonly TextFile[], replacing = false): void {
  const inTheWay = files.find(({ file }) => !replacing && existsSync(join(root, file)));
  if (inTheWay)
    throw new UsageError({
      message: `${inTheWay.file} already exists`,
      hint: 'Nothing was written. Choose another --name.',
    });
  for (const { file, text } of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text, { flag: replacing ? 'w' : 'wx' });
  }
}

/** A table's entry in its file. `wanted` is what to show if it cannot be edited. */
function entryOf(
  root: string,
  { id, source, name, place: { file } }: SourceTable,
  wanted: object,
): { document: Document; entry: YAMLMap; refusal: UsageError } {
  const document = parseDocument(readTextFile(root, file).text, { intAsBigInt: true });
  const [entry] = named(document.get('sources'), source).flatMap((each) => named(each.get('tables'), name));
  const message = `the entry of ${id} comes from an anchor, and cannot be added to`;
  const refusal = new UsageError({ message, place: { file }, hint: `Give it these keys:\n${toYaml(wanted)}` });
  if (!entry) throw refusal;
  return { document, entry, refusal };
}

function named(list: unknown, name: string): YAMLMap[] {
  return isSeq(list) ? list.items.filter(isMap).filter((item) => item.get('name') === name) : [];
}

/** Adds columns to a declared table, and gives some that it has another type. All else stays, comments too. */
export function extendColumns(
  root: string,
  table: SourceTable,
  added: readonly ColumnEntry[],
  retyped: readonly ColumnEntry[],
): void {
  const { document, entry, refusal } = entryOf(root, table, { columns: [...retyped, ...added] });
  const listed = entry.get('columns');
  // A list with an anchor is that of other tables too.
  if (!isSeq(listed) || listed.anchor) throw refusal;
  for (const { name, data_type: type } of retyped) {
    const [column] = named(listed, name);
    if (!column || column.anchor) throw refusal;
    column.set('data_type', document.createNode(type));
  }
  for (const column of added) listed.items.push(Object.assign(document.createNode(column), { flow: true }));
  writeFileWhole(join(root, table.place.file), document.toString({ lineWidth: 0 }));
}

/** Adds to a table's entry the keys that it lacks. Those that it has, and its comments, stay. */
export function completeEntry(root: string, declared: SourceTable, found: TableEntry): void {
  const table = { ...found, name: declared.name };
  const { document, entry } = entryOf(root, declared, table);
  const fill = (into: YAMLMap, values: object): void => {
    for (const [key, value] of Object.entries(values) as [string, object][]) {
      const present: unknown = into.get(key);
      if (isMap(present)) fill(present, value);
      else if (present === undefined || present === null) into.set(key, compact(document.createNode(value)));
    }
  };
  const listed = entry.get('columns');
  const { columns, ...rest } = table;
  fill(entry, rest);
  if (isSeq(listed) && listed.items.length > 0) addColumns(document, listed.items, columns, fill);
  else entry.set('columns', compact(document.createNode(columns), 'columns'));
  writeFileWhole(join(root, declared.place.file), document.toString({ lineWidth: 0 }));
}

function addColumns(
  document: Document,
  listed: unknown[],
  columns: readonly ColumnEntry[],
  fill: (into: YAMLMap, values: object) => void,
): void {
  const own = listed.filter(isMap);
  const ownerOf = ownerFinder(own.map((item) => ({ name: String(item.get('name')), aliases: [] })));
  for (const column of columns) {
    const present = own[[column.name, ...(column.aliases ?? [])].map(ownerOf).find(Boolean)?.column ?? -1];
    if (present && !present.has('data_type')) fill(present, column);
    else listed.push(Object.assign(document.createNode(column), { flow: true }));
  }
}

export function toYaml(value: unknown): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  compact(document.contents);
  return document.toString(STYLE);
}

/** A column and a list of texts each take one line. `key` is the one that `node` stands under. */
function compact<N extends Document['contents']>(node: N, key?: string): N {
  visit(node, {
    Seq(_, list, path) {
      const pair = path.at(-1);
      const above = pair && 'key' in pair && isScalar(pair.key) ? pair.key.value : key;
      if (list.items.every(isScalar)) list.flow = true;
      else if (above === 'columns') for (const item of list.items.filter(isMap)) item.flow = true;
    },
  });
  return node;
}
