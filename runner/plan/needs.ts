import { listSome, plural } from '../base/format.ts';
import { type BuiltNode, isHistory, isModel, isView, type KeptNode } from '../compile/manifest.ts';
import { hasLostItsPartition } from '../store/delta/redact.ts';
import { deliveriesOf } from '../store/versions/deliveries.ts';
import type { Provenance, SourceInput } from '../store/versions/provenance.ts';
import type { DataFile, Version } from '../store/versions/version.ts';
import type { State } from '../workspace/state.ts';
import { isBehindMain } from './histories.ts';
import { isChecked } from './views.ts';

/** How much of a table is out of date. */
export type Scope = { readonly kind: 'all' } | Part;

/** As much as follows from what has changed since `before`, which is no more than rows. */
export interface Part {
  readonly kind: 'part';
  readonly before: Provenance;
  /** The ids of the inputs that differ, and the raw files that are new, changed or gone. */
  readonly changed: readonly string[];
  readonly paths: readonly string[];
  /** The raw files or keys that a draft did not get to, and the table's own files that are missing. */
  readonly lacks: readonly (string | null)[];
  readonly lost: readonly DataFile[];
}

/** Why a table has to be built. */
export interface Need {
  readonly reason: string;
  readonly scope: Scope;
  /** Its SQL, config and settings are as they were. */
  readonly sameRecipe: boolean;
  /** So are the columns of its inputs, and with them all that was checked of its SQL. */
  readonly sameShape: boolean;
}

/** A version to go on from. A draft may lack the rows of some raw files or keys. */
export interface Base extends Version {
  readonly lacks?: readonly (string | null)[];
}

export function everything(reason: string): Need {
  return { reason, scope: { kind: 'all' }, sameRecipe: false, sameShape: false };
}

/** Compares what a table was built from with what there is now. Undefined when it is up to date. */
export async function findNeed(node: BuiltNode, state: State, fullRefresh = false): Promise<Need | undefined> {
  if (isView(node)) return fullRefresh || !(await isChecked(node, state)) ? everything('view') : undefined;
  const stored = state.current(node);
  if (!stored) return everything('first build');
  if (isHistory(node))
    return (await isBehindMain(stored, node, state))
      ? everything('main has recorded more')
      : needFrom(stored, node, state);
  return fullRefresh ? everything('full refresh') : needFrom(stored, node, state);
}

/** The same for any version of it. The inputs in `unread` count as unchanged. */
export async function needFrom(
  base: Base,
  node: BuiltNode,
  state: State,
  unread: readonly string[] = [],
): Promise<Need | undefined> {
  const before = base.built;
  if (!before || base.altered) return everything('last written by another program');
  if (before.fingerprint !== state.fingerprint(node)) return everything(describeEdit(node, base, state));
  if (isModel(node) && node.alwaysRun) return everything('it has `always_run`');
  if (before.volatile !== undefined) return everything(before.volatile);
  if (before.ordered === false && state.orders.isKept(node)) return everything('the order of its rows now counts');

  const [now, lost, lacks] = [state.provenance(node), await state.lost(base), base.lacks ?? []];
  const changes = [
    ...tableChanges(before, now).filter(({ id }) => !unread.includes(id)),
    ...(node.type === 'kept' ? keptChanges(node, base, state) : sourceChanges(before, now)),
    ...fileChanges(before, now),
  ];
  if (changes.length + lost.length + lacks.length === 0) return undefined;
  if (lost.some((file) => hasLostItsPartition(file, base.partitionBy))) return everything('its files were vacuumed');

  const incremental = node.type === 'model' ? node.incremental : undefined;
  const forcing = changes.filter(
    ({ id, whole }) => whole || (incremental?.by === 'key' && !(id in incremental.inputs)),
  );
  const told = incremental && forcing.length > 0 ? forcing : changes;
  const tables = told.filter((change) => change.detail === undefined).map((change) => nameOf(change.id));
  const reason = [
    ...told.flatMap((change) => change.detail ?? []),
    ...(tables.length > 0 ? [`${listSome(tables)} changed`] : []),
    ...(lost.length > 0 ? [`${plural(lost.length, 'published file')} missing`] : []),
  ].join(', ');
  const need = { reason, sameRecipe: true, sameShape: changes.every((change) => !change.whole) };
  // An earlier release may not have kept the order in the files that would stay.
  if (!incremental || forcing.length > 0 || (now.ordered && !before.ordered))
    return { ...need, scope: { kind: 'all' } };
  const [changed, paths] = [changes.map(({ id }) => id), changes.flatMap((change) => change.paths ?? [])];
  return { ...need, scope: { kind: 'part', before, changed, paths, lacks, lost } };
}

/** An input that differs. `whole` when the difference is more than some of its files. */
interface Change {
  readonly id: string;
  readonly whole: boolean;
  readonly detail?: string;
  readonly paths?: readonly string[];
}

function tableChanges(before: Provenance, now: Provenance): Change[] {
  return Object.keys({ ...before.tables, ...now.tables }).flatMap((id) => {
    const [was, is] = [before.tables[id], now.tables[id]];
    if (was && is && was.digest === is.digest && was.schema === is.schema) return [];
    return [{ id, whole: was?.schema !== is?.schema }];
  });
}

function sourceChanges(before: Provenance, now: Provenance): Change[] {
  return Object.entries(now.sources).flatMap(([id, is]): Change[] => {
    const was = before.sources[id];
    if (was?.reading !== is.reading) return [{ id, whole: true, detail: `the declaration of ${nameOf(id)} changed` }];
    const kinds = Object.entries(compareFiles(was, is)).filter(([, paths]) => paths.length > 0);
    const detail = kinds.map(([kind, paths]) => plural(paths.length, `${kind} file`)).join(', ');
    return kinds.length === 0 ? [] : [{ id, whole: false, detail, paths: kinds.flatMap(([, paths]) => paths) }];
  });
}

function keptChanges(node: KeptNode, base: Base, state: State): Change[] {
  const { reason } = state.arrivals(node, deliveriesOf(base));
  return reason === '' ? [] : [{ id: node.id, whole: false, detail: reason }];
}

/** Such a file decides its own columns, so nothing that was checked of the SQL still holds. */
function fileChanges(before: Provenance, now: Provenance): Change[] {
  return Object.keys({ ...before.files, ...now.files })
    .filter((path) => before.files?.[path] !== now.files?.[path])
    .map((path) => ({ id: `file.${path}`, whole: true }));
}

function compareFiles(was: SourceInput, is: SourceInput): Record<'new' | 'changed' | 'removed', string[]> {
  const differing = Object.keys(is.files).filter((path) => was.files[path] !== is.files[path]);
  return {
    new: differing.filter((path) => !Object.hasOwn(was.files, path)),
    changed: differing.filter((path) => Object.hasOwn(was.files, path)),
    removed: Object.keys(was.files).filter((path) => !Object.hasOwn(is.files, path)),
  };
}

function describeEdit(node: BuiltNode, stored: Version, state: State): string {
  if (node.type === 'seed') return 'file or config changed';
  if (node.type === 'kept') return 'its declaration changed';
  const vars = state.changedVars(stored).filter((name) => node.vars.includes(name));
  return vars.length > 0
    ? `${vars.length === 1 ? 'var' : 'vars'} ${listSome(vars)} changed`
    : `${node.type === 'python' ? 'code' : 'SQL'} or config changed`;
}

function nameOf(id: string): string {
  return id.slice(id.indexOf('.') + 1);
}
