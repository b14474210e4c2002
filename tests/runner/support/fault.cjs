// Preloaded into the command. At the FAULT_AT-th change to the disk it kills the process, or with FAULT=full makes
// that and every later write fail as on a full disk. With no FAULT_AT it prints how many changes there were.
const fs = require('node:fs');

const { FAULT = 'kill', FAULT_AT } = process.env;
const TAKE_SPACE = ['writeFileSync', 'linkSync', 'symlinkSync', 'copyFileSync'];
// A full disk lets a rename or a removal through, so those are no points for it.
const breakable = FAULT === 'full' ? TAKE_SPACE : [...TAKE_SPACE, 'renameSync', 'rmSync', 'unlinkSync'];
let changes = 0;

for (const name of breakable) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (++changes >= Number(FAULT_AT)) {
      if (FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
    }
    return original(...args);
  };
}
require('node:module').syncBuiltinESMExports();
if (FAULT_AT === undefined) process.on('exit', () => process.stderr.write(`changes: ${changes}\n`));
