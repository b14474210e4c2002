import * as v from 'valibot';
import type { Place, Problem } from '../base/errors.ts';
import { checkSourceTable } from '../sources/declare/check.ts';
import { type SourceTable, sourceEntries, sourceTableEntries } from '../sources/declare/spec.ts';
import { isMapping } from './folder-config.ts';
import type { Documented, SourceDeclaration, TextFile } from './project.ts';
import { type Entry, type EntryKind, entrySchemas, propertiesSchema, type TestedEntry } from './schemas/properties.ts';
import { namesOnly, withFetchedFiles, withoutUntypedColumns } from './source-entries.ts';
import { readTestUses } from './test-uses.ts';
import { type KeyPath, parseYaml, validate } from './yaml.ts';

/** An entry of a YAML file, with the way to the lines of its keys. */
export interface Located<Kind extends EntryKind> {
  readonly entry: Entry<Kind>;
  readonly placeOf: (path: KeyPath) => Place;
  /** Set when the entry has faults, and only its names are left. */
  readonly refused?: boolean;
}

export interface Properties {
  entries<Kind extends EntryKind>(kind: Kind): Located<Kind>[];
}

/** From that key up to the next of a file's own keys. */
const DASHBOARDS =
  /^["']?dashboards\b.*(\n(?!["']?(version|anchors|models|seeds|snapshots|sources|unit_tests)["']?\s*:).*)*/gm;

const outline = propertiesSchema(() => v.unknown());

/** Parses the YAML files beside models, seeds and tests. Each kind of entry is validated when it is asked for. */
export function readProperties(files: readonly TextFile[], problems: Problem[], warnings = problems): Properties {
  const parsed = files.flatMap(({ file, text }) => {
    const faults: Problem[] = [];
    const whole = parseYaml(text, file, faults);
    // Only the site reads dashboards, so where the rest of the file is good, a slip in one stops no run.
    const rest =
      whole ??
      parseYaml(
        text.replace(DASHBOARDS, (block) => block.replace(/.+/g, '')),
        file,
        [],
      );
    (rest ? warnings : problems).push(...faults);
    return rest ?? [];
  });
  for (const { data, placeOf } of parsed) {
    const kinds = isMapping(data) ? Object.keys(data).filter((key) => key in entrySchemas) : [];
    validate(outline, data, placeOf, String(kinds) === 'dashboards' ? warnings : problems);
  }
  return {
    entries: <Kind extends EntryKind>(kind: Kind) =>
      parsed.flatMap((yaml) => {
        const items = isMapping(yaml.data) ? yaml.data[kind] : undefined;
        return (Array.isArray(items) ? items : []).flatMap((item: unknown, index) => {
          const placeOf = (path: KeyPath): Place => yaml.placeOf([kind, index, ...path]);
          const isSource = kind === 'sources';
          const whole = isSource ? withoutUntypedColumns(withFetchedFiles(item)) : item;
          const entry = validate(entrySchemas[kind], whole, placeOf, problems);
          if (entry !== undefined) return [{ entry, placeOf }];
          const names = isSource ? validate(entrySchemas[kind], namesOnly(item), placeOf, []) : undefined;
          return names === undefined ? [] : [{ entry: names, placeOf, refused: true }];
        });
      }),
  };
}

export function readDocumented(
  entry: TestedEntry & { columns: readonly (TestedEntry & { data_type?: string })[] },
  placeOf: (path: KeyPath) => Place,
  problems: Problem[],
): Documented {
  const inColumn = (index: number) => (path: KeyPath) => placeOf(['columns', index, ...path]);
  return {
    description: entry.description,
    columns: entry.columns.map(({ name, description, data_type: dataType }, i) => ({
      name,
      description,
      dataType,
      place: inColumn(i)([]),
    })),
    tests: [
      ...readTestUses(entry, undefined, placeOf, problems),
      ...entry.columns.flatMap((column, i) => readTestUses(column, column.name, inColumn(i), problems)),
    ],
    yamlPlace: placeOf([]),
  };
}

export function readSource(
  { entry: source, placeOf: inSource, refused }: Located<'sources'>,
  problems: Problem[],
): SourceDeclaration[] {
  return source.tables.map((entry, index) => {
    const placeOf = (path: KeyPath): Place => inSource(['tables', index, ...path]);
    const table: SourceTable = {
      id: `${source.name}.${entry.name}`,
      source: source.name,
      name: entry.name,
      place: placeOf([]),
      group: pick(source, sourceEntries),
      options: pick(entry, sourceTableEntries),
      columns: entry.columns.map((column, i) => ({ ...column, place: placeOf(['columns', i]) })),
    };
    if (!refused) problems.push(...checkSourceTable(table));

    // As in dbt, a table's own setting wins, and `freshness: null` switches the source's off.
    const settings = [entry.config, entry, source.config, source];
    const freshness = settings.map((each) => each?.freshness).find((each) => each !== undefined) ?? undefined;
    return {
      ...readDocumented(entry, placeOf, problems),
      table,
      tags: settings.flatMap((each) => each?.tags ?? []),
      freshness,
      loadedAtField: settings.map((each) => each?.loaded_at_field).find((each) => each !== undefined),
    };
  });
}

function pick<T extends object, Keys extends object>(value: T, keys: Keys): Pick<T, keyof Keys & keyof T> {
  return Object.fromEntries(Object.entries(value).filter(([key]) => key in keys)) as Pick<T, keyof Keys & keyof T>;
}
