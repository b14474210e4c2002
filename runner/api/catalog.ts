import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { withSession } from '../engine/engine.ts';
import { checkIsCatalog, writeCatalog } from '../read/catalog/file.ts';
import { type LeftOut, listViews } from '../read/catalog/views.ts';
import { openEvenIfFaulty } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { outputPath, writeAside } from './call/output-file.ts';
import { TEXT } from './call/rules.ts';

export interface CatalogOptions extends CallOptions {
  /** `lake.duckdb` by default. Only an earlier catalog is replaced. */
  readonly output?: string;
}

export interface CatalogReport {
  readonly path: string;
  /** Each as `layer.model`. */
  readonly views: readonly string[];
  readonly left_out: readonly LeftOut[];
}

export function catalog(where: Where, options: CatalogOptions = {}): Promise<CatalogReport> {
  return perform(where, options, { output: TEXT }, (call) =>
    call.withTarget(async (opened) => {
      const { warehouse, duck } = opened;
      if (!warehouse.isLocal) {
        const message = 'a catalog reads the plain folders of a warehouse on a disk, and a bucket has none';
        throw new UsageError({ message, hint: `Read the Delta tables in ${warehouse.root}, or use \`taxi query\`.` });
      }
      if (warehouse.branch !== undefined) {
        const message = `a catalog reads the plain folders of main, and branch ${warehouse.branch} has none`;
        throw new UsageError({ message, hint: 'Leave out --branch and TAXI_BRANCH, or use `taxi query`.' });
      }
      const path = outputPath(options.output ?? 'lake.duckdb', warehouse);
      const faulty = {
        message: 'the project has errors, so the catalog has no descriptions',
        hint: '`taxi compile` shows them.',
      };
      const { views, leftOut, synthetic } = await listViews(
        await openEvenIfFaulty(opened, where.vars, () => call.warn(faulty)),
      );
      if (views.length === 0)
        throw new UsageError({ message: `no tables in ${warehouse.root}`, hint: '`taxi run` builds them.' });
      // DuckDB names a database after its file, up to the first dot.
      const database = basename(path).split('.').find(Boolean)?.toLowerCase();
      if (database !== 'main' && views.some(({ relation }) => relation.schema.toLowerCase() === database)) {
        const message = `--output: DuckDB could not tell a file named ${basename(path)} from the layer ${database}`;
        throw new UsageError({ message, hint: 'Give it another name, such as lake.duckdb.' });
      }

      const written = await withSession(duck, [], async (session) => {
        await checkIsCatalog(path, warehouse.scratch(), session);
        return writeAside(path, async (aside) => {
          const outcome = await writeCatalog(aside, views, session);
          call.checkSignal();
          // A client that opened the old file for writing may have left a log, which does not fit the new one.
          rmSync(`${path}.wal`, { force: true });
          return outcome;
        });
      });
      const absent = [...leftOut, ...written.leftOut];
      if (synthetic) call.emit({ type: 'synthetic' });
      for (const { name, reason } of absent) call.warn({ message: `${name} is not in the catalog: ${reason}` });
      return { path, views: written.views, left_out: absent };
    }),
  );
}
