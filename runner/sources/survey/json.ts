import { memoized } from '../../base/promises.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { nameKey } from '../find/names.ts';
import type { Input, Wanted } from '../formats/input.ts';
import { JsonTable } from '../formats/json.ts';
import type { DecimalMark } from '../values/numbers.ts';
import { namer, plainName } from './columns.ts';
import type { Evidence, FileEvidence } from './evidence.ts';
import { surveyText } from './text.ts';

/** The keys of a JSON file's rows and the fields around them, and the paths of the `lists` that stand beside the rows. */
export async function surveyJson(
  input: Input,
  table: JsonTable,
  mark: DecimalMark | undefined,
  duck: Duck,
): Promise<{ columns: Evidence[]; lists: string[] }> {
  // Any object may bring a new key, so they are known only at the end.
  for await (const _ of table.rows());
  if (table.hasMoreKeys()) {
    input.warn({ message: 'only the first of its many different keys are declared', place: { file: input.file } });
  }
  const keys = table.keys();
  const outer = [...table.around].flatMap(([path, holdsRows]) => (holdsRows ? [] : [path]));
  const text = { type: 'string', aliases: [], required: false };
  const wanted: Wanted[] = [
    ...keys.map((name) => ({ ...text, name })),
    ...outer.map((path, i) => ({ ...text, name: `\0${i}`, jsonPath: [path] })),
  ];
  const { columns, full } = await surveyText(input, new JsonTable(input, wanted), mark, duck);
  return {
    columns: columns.map((column, i) => {
      const path = wanted[i]?.jsonPath?.[0];
      return { ...column, path, optional: path !== undefined || !full[i] };
    }),
    lists: [...table.around.keys()].filter((path) => !outer.includes(path)),
  };
}

/** Names each field around the rows by its path, and apart from the keys that the rows of any file have. */
export function withOuterNames(files: readonly FileEvidence[]): FileEvidence[] {
  const keys = files.flatMap(({ columns }) =>
    columns.flatMap(({ name, path }) => (path === undefined ? [plainName(name)] : [])),
  );
  const [inRows, nameOf, names] = [new Set(keys.map(nameKey)), namer(keys), new Map<string, string>()];
  const nameAt = (path: string): string =>
    memoized(names, path, () => nameOf(inRows.has(nameKey(plainName(path))) ? `document_${path}` : path));
  return files.map((file) => ({
    ...file,
    columns: file.columns.map((column) =>
      column.path === undefined ? column : { ...column, name: nameAt(column.path) },
    ),
  }));
}
