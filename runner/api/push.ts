import { UsageError } from '../base/errors.ts';
import { type BuiltNode, isBuilt, isView, labelOf } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import { Connection } from '../postgres/connection.ts';
import { addressOf } from '../project/target.ts';
import { type Pushable, type Pushed, pushTable } from '../push/push.ts';
import { PushRecords } from '../push/records.ts';
import { bindPublished } from '../read/bindings.ts';
import { announce } from '../report/events.ts';
import { notBuilt } from '../workspace/inputs.ts';
import { asPublished } from '../workspace/published.ts';
import { select } from '../workspace/selection.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Call, perform } from './call/call.ts';
import type { SelectOptions, Where } from './call/options.ts';
import { checkArgument, FLAG, type Rules, SELECTION, TEXT } from './call/rules.ts';

export interface PushOptions extends SelectOptions {
  /** One of the target's `databases`. */
  readonly database: string;
  /** Sends all rows, whatever was pushed before. */
  readonly fullRefresh?: boolean;
  readonly dryRun?: boolean;
}

export interface PushReport {
  readonly database: string;
  readonly dry_run: boolean;
  readonly seconds: number;
  readonly tables: readonly Pushed[];
}

const RULES: Rules<PushOptions> = { ...SELECTION, database: TEXT, fullRefresh: FLAG, dryRun: FLAG };

/** A comparison of two large versions goes to the disk beyond this, unless the target has its own limit. */
const MEMORY_LIMIT = '500MB';

export function push(where: Where, options: PushOptions): Promise<PushReport> {
  return perform(where, options, RULES, (call) => {
    checkArgument('database', options.database, TEXT);
    return call.withWorkspace((workspace) => pushAll(workspace, options, call), { noFallback: true });
  });
}

/** All tables change in one transaction, so a failure leaves the database as it was. */
async function pushAll(workspace: Workspace, options: PushOptions, call: Call): Promise<PushReport> {
  const { database, fullRefresh = false, dryRun = false } = options;
  const { warehouse, target, duck } = workspace;
  const started = Date.now();
  const pushables = await findPushables(workspace, options, call);
  if (
    !Object.keys(target.settings).some((name) => /^(memory_limit|max_memory)$/i.test(name)) &&
    pushables.every(({ version }) => version)
  )
    await withSession(duck, [], (session) => session.run(`set memory_limit = '${MEMORY_LIMIT}'`));
  const tables = await Connection.use(database, addressOf(target, database), call.signal, async (connection) => {
    await connection.run(`begin isolation level read committed ${dryRun ? 'read only' : ''}`);
    const records = await PushRecords.open(connection, workspace.manifest.settings.name);
    const pushed: Pushed[] = [];
    for (const pushable of pushables) {
      const end = announce({ label: labelOf(pushable.node), progress: () => undefined }, call.emit);
      pushed.push(await pushTable(pushable, { connection, records, warehouse, fullRefresh, dryRun }).finally(end));
    }
    await connection.run('commit');
    return pushed;
  });
  return { database, dry_run: dryRun, seconds: (Date.now() - started) / 1000, tables };
}

/** The selected tables and views as one run published them. */
async function findPushables(project: Workspace, options: PushOptions, { warn }: Call): Promise<Pushable[]> {
  const { warehouse, target } = project;
  if (warehouse.branch !== undefined) {
    const hint = 'Build the change on main, and push that, without --branch and TAXI_BRANCH.';
    throw new UsageError({ message: 'a branch cannot be pushed', hint });
  }
  const synthetic = (what: string): UsageError =>
    new UsageError({
      message: `${what} has synthetic data, which cannot be pushed`,
      hint: 'Name a target with real data.',
    });
  if (target.generate !== undefined) throw synthetic(`target "${target.name}"`);
  const selected = (await select(project, options)).filter(isBuilt).filter(({ type }) => type !== 'kept');
  if (selected.length === 0)
    throw new UsageError({
      message: 'the selection holds no model, seed or snapshot',
      hint: '`taxi ls` with the same flags shows what it holds.',
    });

  const catalog = await warehouse.catalog();
  const { workspace, warnings } = await asPublished(project, catalog.listings, { isLive: () => false });
  const nodes = selected.map(({ id }) => workspace.graph.get(id) as BuiltNode);
  const state = await new State(workspace, undefined).load(nodes);
  const pushables: Pushable[] = [];
  for (const node of nodes) {
    const version = isView(node) ? undefined : state.current(node);
    if (isView(node) ? !catalog.listings.get(node.name)?.view : !version) throw notBuilt(node);
    const bound = await bindPublished(node, workspace, (table) => catalog.table(table).current(), warn);
    if (bound.synthetic) throw synthetic(labelOf(node));
    [warnings.get(node.id) ?? []].flat().forEach(warn);
    pushables.push({ node, version, bindings: bound.bindings });
  }
  return pushables;
}
