#!/usr/bin/env node
// CommonJS, because loading an ES module starts Node's thread pool, after which its size is fixed. Each running query
// holds one of its threads, and file writes need some too.
process.env.UV_THREADPOOL_SIZE ??= '32';
// Most of a command's code runs too briefly to repay V8's optimiser, whose threads take a core from DuckDB. Each flag
// makes it wait ten times as long. V8 complains of a flag that it does not know, so other releases get none.
const major = Number.parseInt(process.versions.node, 10);
if ([20, 22, 24].includes(major)) {
  const flag = major === 20 ? '--interrupt-budget=1350000' : '--invocation-count-for-turbofan=30000';
  (require('node:v8') as { setFlagsFromString(flags: string): void }).setFlagsFromString(flag);
}
(require('node:module') as { enableCompileCache?: () => void }).enableCompileCache?.();
void import('./main.ts');
