import { UsageError } from '../base/errors.ts';
import { isHistory, labelOf } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import { type Copy, findCopies } from '../erase/copies.ts';
import { eraseFromDeliveries } from '../erase/deliveries.ts';
import { checkCondition, Erasure } from '../erase/erasure.ts';
import { publishWithout } from '../erase/rewrite.ts';
import { Names } from '../read/query.ts';
import { findTable, readableVersion } from '../store/versions/find.ts';
import { checkLogIsWhole, holdsHistory, isNamedAsKept } from '../store/versions/kept-history.ts';
import { labelOfTable } from '../store/versions/version.ts';
import { Writer } from '../store/writer.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Call, perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, FLAG, type Rules, TEXT } from './call/rules.ts';

export interface EraseOptions extends CallOptions {
  /** A DuckDB condition that the rows meet. A subquery in it may read any published table. */
  readonly where: string;
  readonly dryRun?: boolean;
}

export interface Erased {
  /** As `shop.orders` or `customer_history`. */
  readonly table: string;
  readonly dry_run: boolean;
  readonly rows: number;
  /** The version without them. Null if nothing was published. */
  readonly version: number | null;
  /** For a kept source: how many of its quarantined rows went with them, and how many stay. */
  readonly quarantined: { readonly erased: number; readonly left: number };
  readonly copies: readonly Copy[];
}

const RULES: Rules<EraseOptions> = { where: TEXT, dryRun: FLAG };

export function erase(where: Where, table: string, options: EraseOptions): Promise<Erased> {
  return perform(where, options, RULES, (call) => {
    checkArgument('table', table, TEXT);
    checkArgument('where', options.where, TEXT);
    checkCondition(options.where);
    const work = async (workspace: Workspace): Promise<Erased> => {
      const { warehouse } = workspace;
      if (warehouse.branch !== undefined) {
        const hint = 'Erase them on main, without --branch and TAXI_BRANCH. Then build the branch again, or drop it.';
        throw new UsageError({ message: 'rows cannot be erased on a branch', hint });
      }
      await checkIsHistory(table, workspace);
      const run = (writer?: Writer): Promise<Erased> => eraseRows(table, options.where, workspace, call, writer);
      return options.dryRun ? run() : Writer.run(warehouse, 'erase', run);
    };
    return call.withWorkspace(work, { noFallback: true });
  });
}

async function checkIsHistory(name: string, { graph, warehouse }: Workspace): Promise<void> {
  const node = graph.nodes.find((each) => each.type === 'source' && each.name.toLowerCase() === name.toLowerCase());
  if (!node && holdsHistory(await (await findTable(warehouse, name)).current())) return;
  throw new UsageError({
    message: `${name} is no kept source or snapshot, and ${node ? 'is read from its raw files' : 'is built from its inputs'}`,
    hint: 'Take the rows out of the raw file, seed, kept source or snapshot that they come from. Then run `taxi build` and `taxi vacuum --keep 0`.',
  });
}

async function eraseRows(
  name: string,
  condition: string,
  workspace: Workspace,
  call: Call,
  writer?: Writer,
): Promise<Erased> {
  const { graph, warehouse, duck } = workspace;
  const versions = await findTable(warehouse, name);
  await checkLogIsWhole(warehouse, versions.name);
  const head = await versions.current();
  // Only the head is sure to know what a table was built from, once another program has cleaned its log.
  const table = { ...(await readableVersion(versions, head?.version ?? 0)), ...head };
  const node = graph.nodes.filter(isHistory).find((each) => labelOf(each) === labelOfTable(table));
  const names = new Names(workspace, { vars: call.where.vars, warn: call.warn, onSynthetic: () => undefined });
  const resolved = await names.resolve(condition);
  return withSession(duck, names.bindings, async (session) => {
    const erasure = new Erasure(table, resolved, session, warehouse);
    const files = await erasure.files().catch((error: unknown) => Promise.reject(names.explain(error)));
    const kept = isNamedAsKept(table) ? await eraseFromDeliveries(erasure) : undefined;
    const { quarantined = { erased: 0, left: 0 }, touched = [], deliveries } = kept ?? {};
    const copies = await findCopies(erasure, node, touched, workspace);
    const outcome =
      writer && files.length + quarantined.erased > 0
        ? await publishWithout(erasure, files, { node, deliveries }, writer)
        : { rows: await session.count(await erasure.in({ ...table, files })), version: null };
    return { table: table.name, dry_run: !writer, ...outcome, quarantined, copies };
  });
}
