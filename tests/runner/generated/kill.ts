import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { listFiles } from '../../../runner/base/files.ts';

const CHANGES = ['writeFileSync', 'linkSync', 'symlinkSync', 'copyFileSync', 'renameSync', 'rmSync', 'unlinkSync'];
const real = { ...fs };

const JOURNAL = /_journal|_branches.*journal/;

/**
 * Lets `work` finish, and then puts the warehouse back to how it stood before its `at`-th change to the disk, which is
 * what a kill there would have left. With `publishing`, changes count from the first to a journal.
 * Gives `killed` if it got that far, and `lost` if what the work published is not in what is left.
 */
export async function withKill(warehouse, { at, publishing }, work) {
  const copy = `${warehouse}.killed`;
  let [left, counting] = [at, !publishing];
  for (const name of CHANGES) {
    fs[name] = (...args) => {
      counting ||= JOURNAL.test(args[0]);
      if (counting && left-- === 0 && fs.existsSync(warehouse)) copyByLinks(warehouse, copy);
      return real[name](...args);
    };
  }
  syncBuiltinESMExports();
  const result = await work().finally(() => {
    for (const name of CHANGES) fs[name] = real[name];
    syncBuiltinESMExports();
  });
  if (!fs.existsSync(copy)) return { result };

  const entries = listFiles(warehouse).filter((path) => JOURNAL.test(path) && /\/\d{20}\.json$/.test(path));
  fs.rmSync(warehouse, { recursive: true });
  fs.renameSync(copy, warehouse);
  // The lock's holder is this process, which lives on, so the lock has to look abandoned.
  if (fs.existsSync(join(warehouse, '_lock'))) fs.utimesSync(join(warehouse, '_lock'), 0, 0);
  return { result, killed: true, lost: entries.some((path) => !fs.existsSync(join(warehouse, path))) };
}

function copyByLinks(from, to) {
  real.mkdirSync(to);
  for (const entry of real.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    try {
      if (entry.isDirectory()) copyByLinks(source, target);
      else if (entry.isSymbolicLink()) real.symlinkSync(real.readlinkSync(source), target);
      else real.linkSync(source, target);
    } catch (error) {
      // DuckDB's threads go on renaming their own files meanwhile.
      if (error.code !== 'ENOENT') throw error;
    }
  }
}
