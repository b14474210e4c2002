import { importDbt } from '../import/import.ts';
import type { ImportReport } from '../report/import.ts';
import { perform } from './call/call.ts';
import type { CallOptions } from './call/options.ts';
import { PACKAGE_ROOT } from '../base/package-root.ts';
import { checkArgument, TEXT } from './call/rules.ts';

export interface ImportOptions extends CallOptions {
  /** dbt's `manifest.json`, if it is not in the project's target folder. */
  readonly manifest?: string;
  /** dbt's DuckDB file, instead of the one in its `profiles.yml`. */
  readonly database?: string;
}

export async function importFromDbt(from: string, to: string, options: ImportOptions): Promise<ImportReport> {
  checkArgument('dbtFolder', from, TEXT);
  checkArgument('newFolder', to, TEXT);
  return perform({}, options, { manifest: TEXT, database: TEXT }, ({ signal }) =>
    importDbt({ ...options, from, to, packageRoot: PACKAGE_ROOT, signal }),
  );
}
