import type * as v from 'valibot';
import type { Place, Problem } from '../base/errors.ts';
import { ExactNumber } from '../base/exact-number.ts';
import { didYouMean } from '../base/suggest.ts';
import { type KeyPath, validate } from './yaml.ts';

interface Tree<Schema> {
  readonly data: Readonly<Record<string, unknown>>;
  readonly placeOf: (path: KeyPath) => Place;
  readonly schema: Schema;
  readonly configKeys: readonly string[];
  /** dbt puts the project's name above the folders; here that level is optional. */
  readonly projectName: string;
  /** Each table as its folders followed by its name. */
  readonly tables: readonly (readonly string[])[];
}

/** Reads the `models:` or `seeds:` tree of `project.yml`. Returns a look-up of the configs above a table, outermost first. */
export function readFolderConfig<Schema extends v.GenericSchema>(
  tree: Tree<Schema>,
  problems: Problem[],
): (table: readonly string[]) => v.InferOutput<Schema>[] {
  const configs = new Map<string, v.InferOutput<Schema>[]>();

  const visit = (data: Readonly<Record<string, unknown>>, at: KeyPath, folder: readonly string[]): void => {
    const below = tree.tables.filter((table) => folder.every((name, i) => table[i] === name));
    const children = new Set(below.flatMap((table) => table[folder.length] ?? []));
    const own: Record<string, unknown> = {};
    const later: (() => void)[] = [];
    for (const [key, value] of Object.entries(data)) {
      const inner = value === null ? {} : isMapping(value) ? value : undefined;
      if (inner && children.has(key)) later.push(() => visit(inner, [...at, key], [...folder, key]));
      else if (key.startsWith('+') || tree.configKeys.includes(key)) own[key.replace(/^\+/, '')] = value;
      else if (inner && at.length === 0 && key === tree.projectName) later.push(() => visit(inner, [key], []));
      else {
        const hint = didYouMean(key, [...children, ...tree.configKeys]);
        problems.push({
          message: `"${key}" is no config key, folder or table`,
          place: tree.placeOf([...at, key]),
          hint,
        });
      }
    }
    const placeOf = ([key = '', ...rest]: KeyPath): Place =>
      tree.placeOf([...at, key in data ? key : `+${key}`, ...rest]);
    const config = validate(tree.schema, own, placeOf, problems);
    if (config) configs.set(folder.join('/'), [...(configs.get(folder.join('/')) ?? []), config]);
    for (const step of later) step();
  };
  visit(tree.data, [], []);

  return (table) =>
    ['', ...table.map((_, i) => table.slice(0, i + 1).join('/'))].flatMap((path) => configs.get(path) ?? []);
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber);
}
