import { unescape } from 'node:querystring';
import { listSome } from '../../base/format.ts';
import type { Sheet } from '../workbook/book.ts';
import { dataMembers, isNote, membersLeftOut } from '../formats/archive.ts';
import { isObject, jsonObjects, parseExactly } from '../formats/json-values.ts';
import { checkIsData, isDatabase, isSqlite } from '../formats/text.ts';
import { withZip } from '../formats/zip.ts';
import { type Input, quoted, type TextRow, type TextTable } from '../formats/input.ts';
import { baseName, foldedName, nameKey } from '../find/names.ts';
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
    const sheets = (await filledSheets(input)).flatMap((each) => (each.hidden ? [] : [each.name]));
    return { sheet: sheets.length > 1 ? sole(sheets, String) : undefined };
  }
  if (member !== undefined || !isArchiveName(input.file)) return {};
  const members = await withZip(input, async (all) => dataMembers(all).map((each) => each.name));
  return { member: members.length > 1 ? sole(members, (each) => baseName(each).replace(/\..*/, '')) : undefined };
}

async function filledSheets(input: Input): Promise<Sheet[]> {
  const [{ sheetsIn }, { readBook }] = [await import('../workbook/table.ts'), await import('../workbook/book.ts')];
  return sheetsIn(input, await readBook(input));
}

/** Names the files of an archive, or the sheets of a workbook, that are not read. */
export async function tellOfOtherParts(input: Input): Promise<void> {
  const tell = (key: string, holder: string, others: readonly string[]): void => {
    if (others.length === 0) return;
    input.warn({
      message: `the ${holder} also holds ${listSome(others, 10)}, which ${others.length > 1 ? 'are' : 'is'} not read`,
      place: { file: input.file },
      hint: `To load one, add it under another name with \`--read ${key}=NAME\`. Both tables then need a \`${key}\`.`,
    });
  };
  if (isArchiveName(input.file)) {
    const others = await withZip(input, async (all) => membersLeftOut(input, all));
    // With no `member`, each reading of the archive names all but its notes.
    tell('member', 'archive', input.options.member === undefined ? others.filter(isNote) : others);
  }
  if (!isWorkbookName(input.file)) return;
  const { sheet } = input.options;
  const others = (await filledSheets(input)).filter(({ name, hidden }) =>
    sheet === undefined ? hidden : foldedName(name) !== foldedName(sheet),
  );
  tell(
    'sheet',
    'workbook',
    others.map(({ name, hidden }) => `the ${hidden ? 'hidden ' : ''}sheet ${quoted(name)}`),
  );
}

/** For a file that is one document, as APIs answer: how many rows each of its lists has, by its path. */
export async function listsIn(input: Input): Promise<Map<string, number>> {
  const objects = [];
  for await (const batch of jsonObjects(input)) if (objects.push(...batch.slice(0, 2)) > 1) return new Map();
  // A lone line of JSON lines is a row, whatever lists it holds, and so is the only item of an array.
  if (!objects[0] || objects[0].isItem || !/\.json(\.gz)?$/i.test(input.file)) return new Map();
  try {
    return new Map(rowsWithin(parseExactly(objects[0].text), []));
  } catch (error) {
    if (error instanceof SyntaxError) return new Map();
    throw error;
  }
}

/** `json_rows`: of the lists that all the documents have, the one that is named like the table, or else the longest. */
export function rowsPathOf(documents: readonly ReadonlyMap<string, number>[], name: string): string | undefined {
  const shared = [...(documents[0]?.keys() ?? [])].filter((path) => documents.every((lists) => lists.has(path)));
  const [longest, next] = shared
    .map((path) => ({ path, rows: documents.reduce((sum, lists) => sum + (lists.get(path) ?? 0), 0) }))
    .sort((a, b) => b.rows - a.rows);
  const named = shared.find((path) => nameKey(path.slice(path.lastIndexOf('.') + 1)) === nameKey(name));
  return named ?? (longest && longest.rows > (next?.rows ?? 0) ? longest.path : undefined);
}

function rowsWithin(value: unknown, path: readonly string[]): [path: string, rows: number][] {
  if (Array.isArray(value)) return value.every(isObject) ? [[path.join('.'), value.length]] : [];
  if (!isObject(value)) return [];
  const lengths = new Set(
    Object.values(value).map((inner) => (Array.isArray(inner) && !inner.some(isObject) ? inner.length : -1)),
  );
  const [length = -1] = lengths;
  if (path.length > 0 && lengths.size === 1 && length > 0) return [[path.join('.'), length]];
  return Object.entries(value).flatMap(([key, inner]) => rowsWithin(inner, [...path, key]));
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
