// Runs the script, and fails if the library has changed anything that the whole process shares.
import { deepStrictEqual } from 'node:assert';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const shared = () => ({
  environment: { ...process.env },
  folder: process.cwd(),
  exitCode: process.exitCode,
  listeners: ['SIGINT', 'SIGTERM', 'SIGHUP', 'exit', 'uncaughtException'].map((name) => process.listenerCount(name)),
  functions: [process.emit, process.cwd, process.reallyExit, fs.close],
  globals: Object.keys(globalThis),
  extensions: Object.keys(createRequire(import.meta.url).extensions),
});

const before = shared();
await import('./script.mjs');
deepStrictEqual(shared(), before);
