import * as v from 'valibot';
import { jsonShapeOf, spellShape, withMoreFields } from '../declare/json-shapes.ts';
import { declaredColumn, declaredType, sourceColumnEntries, type SourceTable } from '../declare/spec.ts';
import { leftOutBy } from '../drift/file-drift.ts';
import { nameKey } from '../find/names.ts';
import { headerOf, widthByPlace } from '../formats/header-names.ts';
import { ownerFinder, spellingsOf } from '../load/match.ts';
import { wantedColumns } from '../read.ts';
import { type ColumnEntry, namer } from './columns.ts';
import { distinct, type Findings, propose, prove, tryTable } from './declare.ts';
import type { Subject, SurveyContext } from './survey.ts';
import type { Trial } from './trial.ts';

/** What the files have that a declaration does not. */
export interface Comparison extends Findings {
  readonly gained: readonly ColumnEntry[];
  /** The nested columns whose values have gained fields, each with the type that has those too. */
  readonly grown: readonly ColumnEntry[];
  /** The columns whose type refuses or changes a value, each with one that does not. */
  readonly wider: readonly ColumnEntry[];
  readonly drifts: boolean;
}

/** With `adding`, the findings are those of the declaration as it will be once it has all that was gained. */
export async function compareTable(
  table: SourceTable,
  subject: Subject,
  adding: boolean,
  context: SurveyContext,
): Promise<Comparison> {
  const wanted = wantedColumns(table);
  const { entry, spellings } = await propose(
    { ...subject, expected: wanted.flatMap(spellingsOf) },
    table.options.files.match,
    context,
  );
  const now = await tryTable(table, subject, undefined, context);
  const declaredAs = declaredFinder(table, spellings, now);
  const pairs = entry.columns.flatMap((found) => {
    const declared = table.columns.find(({ name }) => name === declaredAs(found));
    return declared ? [{ declared, found }] : [];
  });
  const grown = pairs.flatMap(({ declared: { name, data_type: type }, found }) => {
    const [own, other] = [type, found.data_type].map((each) => jsonShapeOf(declaredColumn(name, each)));
    const shape = own && other && isWithin(name, now, 'on_new_column') ? withMoreFields(own, other) : own;
    return shape && shape !== own ? [{ name, data_type: spellShape(shape) }] : [];
  });
  const wider = pairs.flatMap(({ declared: { name, data_type: type }, found }) => {
    const loses = isWithin(name, now, 'on_lost_spelling') || isWithin(name, now, 'on_other_currency');
    const differs = declaredType(type) !== declaredType(found.data_type);
    return differs && (loses || now.misfits.has(name)) ? [{ name, data_type: found.data_type }] : [];
  });

  const nameOf = namer(table.columns.flatMap(({ name, aliases }) => [name, ...aliases]));
  const isLeftOut = leftOutBy(table);
  const markers = (entry.read?.null_values ?? []).filter((marker) => !table.options.read.null_values?.includes(marker));
  const unknown = entry.columns.flatMap((column): ColumnEntry[] => {
    const spelled = spellings.get(column.name) ?? [];
    if (declaredAs(column) !== undefined || [column.json_path ?? '', ...spelled].some(isLeftOut)) return [];
    const name = nameOf(column.name);
    const aliases = name === column.name || column.json_path ? column.aliases : spelled;
    const own = column.data_type === 'varchar' ? [] : [...(column.null_values ?? []), ...markers];
    return [
      {
        ...column,
        name,
        required: undefined,
        ...(aliases && { aliases }),
        ...(own.length > 0 && { null_values: own }),
      },
    ];
  });
  const proved =
    unknown.length + grown.length === 0
      ? undefined
      : await prove(unknown, (added) => tryTable(extended(table, added, grown), subject, undefined, context));
  const { rows, warnings, errors, drift } = adding && proved ? proved.trial : now;
  const checks = distinct([...(proved?.checks ?? []), ...warnings]);
  return { gained: proved?.columns ?? [], grown, wider, drifts: drift.length > 0, rows, checks, errors };
}

/** Whether some drift of this kind is in a column, or in a part of it. */
function isWithin(column: string, { drift }: Trial, key: string): boolean {
  const isPart = (name: string): boolean =>
    name === column || name.startsWith(`${column}.`) || name.startsWith(`${column}[`);
  return drift.some((each) => each.key === key && each.names.some(isPart));
}

/** Makes the function that names the declared column which reads one that was found, as a run would match them. */
function declaredFinder(
  table: SourceTable,
  spellings: ReadonlyMap<string, readonly string[]>,
  now: Trial,
): (found: ColumnEntry) => string | undefined {
  const wanted = wantedColumns(table);
  const ownerOf = ownerFinder(wanted);
  const undeclared = new Set(now.drift.flatMap(({ key, names }) => (key === 'on_new_column' ? names : [])));
  const width = widthByPlace([...spellings.keys()].map((name) => ({ name, aliases: [] })));
  const inOrder = table.options.read.header_line === 0 ? headerOf(Array(width).fill(''), 0, wanted).names : [];
  return ({ name, json_path: path }) => {
    if (path !== undefined) {
      const leadsTo = (own: string): boolean => nameKey(own) === nameKey(path) || own.startsWith(`${path}.`);
      return isWithin(path, now, 'on_new_column')
        ? undefined
        : wanted.find(({ jsonPath }) => jsonPath?.some(leadsTo))?.name;
    }
    const spelled = spellings.get(name) ?? [];
    if (spelled.some((each) => undeclared.has(each))) return undefined;
    const placed = inOrder[widthByPlace([{ name, aliases: [] }]) - 1];
    const owner = [placed ?? '', ...spelled].map(ownerOf).find(Boolean);
    if (owner) return wanted[owner.column]?.name;
    // Of an object that paths lead into, nothing is missing if they take all that it has.
    const isOpened = wanted.flatMap(spellingsOf).some((own) => spelled.some((each) => own.startsWith(`${each}.`)));
    return isOpened && !spelled.some((each) => isWithin(each, now, 'on_new_column')) ? '' : undefined;
  };
}

function extended(table: SourceTable, added: readonly ColumnEntry[], grown: readonly ColumnEntry[]): SourceTable {
  const own = table.columns.map((column) => ({
    ...column,
    data_type: (grown.find(({ name }) => name === column.name) ?? column).data_type,
  }));
  const more = added.map((column) => ({ ...v.parse(v.object(sourceColumnEntries), column), place: table.place }));
  return { ...table, columns: [...own, ...more] };
}
