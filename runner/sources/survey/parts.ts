import { unescape } from 'node:querystring';
import { dataMembers } from '../formats/archive.ts';
import { isObject } from '../formats/json.ts';
import { jsonObjects, parseExactly } from '../formats/json-values.ts';
import { checkIsData, isDatabase, isSqlite } from '../formats/text.ts';
import { withZip } from '../formats/zip.ts';
import type { Input, TextRow, TextTable } from '../formats/input.ts';
import { baseName, nameKey } from '../find/names.ts';
import { isArchiveName, isWorkbookName, type OpenContext, scratchFile } from '../formats/open.ts';
import type { ReadOptions } from '../declare/spec.ts';

/** Where a file holds several things, the `read` key for the one that is named like the table, or is the only one. */
export async function partNamed(
  input: Input,
  source: string,
  name: string,
  context: OpenContext,
): Promise<ReadOptions> {
  const { table, sheet, member } = input.options;
  const sole = (choices: readonly string[], nameOf: (choice: string) => string, wanted = name): string | undefined => {
    const fitting = choices.filter((choice) => nameKey(nameOf(choice)) === nameKey(wanted));
    return fitting.length === 1 ? fitting[0] : undefined;
  };
  checkIsData(input);
  if (table === undefined && isDatabase(input.path)) {
    const tables = await (await import('../formats/database.ts')).tablesIn(input, scratchFile(context, 'parquet'));
    const named = sole(tables, String, source + name) ?? sole(tables, (each) => each.slice(each.indexOf('.') + 1));
    return { table: tables.length === 1 ? tables[0] : named };
  }
  if (table === undefined && isSqlite(input.path)) {
    const tables = (await import('../formats/sqlite.ts')).sqliteTablesIn(input, scratchFile(context, 'sqlite'));
    return { table: tables.length === 1 ? tables[0] : sole(tables, String) };
  }
  if (sheet === undefined && isWorkbookName(input.file)) {
    const sheets = await (await import('../workbook/table.ts')).sheetsIn(input);
    return { sheet: sheets.length > 1 ? sole(sheets, String) : undefined };
  }
  if (member !== undefined || !isArchiveName(input.file)) return {};
  const members = await withZip(input, async (all) => dataMembers(all).map((each) => each.name));
  return { member: members.length > 1 ? sole(members, (each) => baseName(each).replace(/\..*/, '')) : undefined };
}

/** `json_rows`, for a file that is one document around a list of rows, as APIs answer. */
export async function rowsPathOf(input: Input): Promise<string | undefined> {
  const objects = [];
  for await (const batch of jsonObjects(input)) if (objects.push(...batch.slice(0, 2)) > 1) return undefined;
  // A lone line of JSON lines is a row, whatever lists it holds.
  if (!objects[0] || !/\.json(\.gz)?$/i.test(input.file)) return undefined;
  try {
    const [path, ...others] = rowsWithin(parseExactly(objects[0].text), []).sort((a, b) => b.rows - a.rows);
    return others[0]?.rows === path?.rows ? undefined : path?.path;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function rowsWithin(value: unknown, path: readonly string[]): { path: string; rows: number }[] {
  const found = (rows: number): { path: string; rows: number }[] => (rows > 0 ? [{ path: path.join('.'), rows }] : []);
  if (Array.isArray(value)) return value.every(isObject) ? found(value.length) : [];
  if (!isObject(value)) return [];
  const lengths = new Set(
    Object.values(value).map((inner) => (Array.isArray(inner) && !inner.some(isObject) ? inner.length : -1)),
  );
  const [length = -1] = lengths;
  if (path.length > 0 && lengths.size === 1 && length > 0) return found(length);
  return Object.entries(value).flatMap(([key, inner]) => (key.includes('.') ? [] : rowsWithin(inner, [...path, key])));
}

/** A path's `key=value` folders, as a table of one row. */
export function folderTable(path: string): TextTable {
  const pairs = [...path.matchAll(/(?<=^|\/)([^/=]+)=([^/]*)(?=\/)/g)];
  const values = pairs.map(([, , value = '']) => (value === '__HIVE_DEFAULT_PARTITION__' ? null : unescape(value)));
  return {
    names: pairs.map(([, key = '']) => unescape(key)),
    padded: false,
    decimalPoint: 'always',
    async *rows(): AsyncGenerator<TextRow[]> {
      // Months and days are padded in folders, and are numbers all the same.
      yield [
        {
          values: values.map((value, i) =>
            /^(month|day|hour)$/i.test(pairs[i]?.[1] ?? '') ? value?.replace(/^0(?=\d$)/, '') : value,
          ),
        },
      ];
    },
  };
}
