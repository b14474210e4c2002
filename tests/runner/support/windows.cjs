// Preloaded into the command, to refuse what Windows refuses. LINKS=no refuses symbolic links. Every rename or removal
// of a path that matches HELD is refused, as for an open file. With BUSY=n, so are the first n renames of each path.
const fs = require('node:fs');

const { LINKS, HELD, BUSY = 0 } = process.env;
const tries = new Map();

function refuse(syscall, ...paths) {
  const message = `EPERM: operation not permitted, ${syscall} ${paths.map((path) => `'${path}'`).join(' -> ')}`;
  throw Object.assign(new Error(message), { code: 'EPERM', syscall });
}

const isHeld = (path) => HELD !== undefined && new RegExp(HELD).test(path);
const { renameSync, unlinkSync } = fs;
if (LINKS === 'no') fs.symlinkSync = (...paths) => refuse('symlink', ...paths);
fs.unlinkSync = (path) => (isHeld(path) ? refuse('unlink', path) : unlinkSync(path));
fs.renameSync = (from, to) => {
  tries.set(from, (tries.get(from) ?? 0) + 1);
  if (tries.get(from) <= Number(BUSY) || isHeld(from) || isHeld(to)) refuse('rename', from, to);
  renameSync(from, to);
};
require('node:module').syncBuiltinESMExports();
