import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fillEnvironment, type DbtProject } from './project.ts';
import type { DbtTarget } from './profile.ts';

// eslint-disable-next-line no-control-regex
const LINE_START = /^(?:\u001b\[0m)?\d\d:\d\d:\d\d\.\d+ \[\w+ *\] \[[^\]\n]*\]: /m;
const RUN_START = /^={10,} .* \| (\S+) ={10,}$/m;

/**
 * The statements that each node's Jinja sent to the database while dbt compiled it, by the node's id. The manifest
 * has only what came of them. A node is absent if the log does not tell.
 */
export function readStatements(project: DbtProject, { folder }: DbtTarget): Map<string, string[]> {
  const { root, command, settings, manifest } = project;
  const folders = [
    ...(command?.log_path ? [resolve(folder, command.log_path)] : []),
    resolve(root, process.env.DBT_LOG_PATH ?? fillEnvironment(settings['log-path'] ?? 'logs')),
  ];
  for (const each of new Set(folders)) {
    // dbt starts a new file whenever one is full.
    const parts = ['dbt.log.1', 'dbt.log']
      .map((name) => textAt(join(each, name)))
      .join('')
      .split(RUN_START);
    const at = parts.indexOf(manifest.metadata.invocation_id);
    if (at > 0) return statementsIn(parts[at + 1] ?? '');
  }
  return new Map();
}

function textAt(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8').replace(/\r\n/g, '\n') : '';
}

function statementsIn(log: string): Map<string, string[]> {
  const [found, open] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const message of log.split(LINE_START)) {
    const [, step, node = ''] = /^(Began compiling|Began executing|Finished running) node (.*)/.exec(message) ?? [];
    if (step === 'Began compiling') found.set(node, open.set(node, []).get(node) ?? []);
    else if (step) open.delete(node);
    for (const [id, statements] of open) {
      if (!message.startsWith(`On ${id}: `)) continue;
      const sql = message
        .slice(`On ${id}: `.length)
        .replace(/^\/\*[^]*?\*\//, '')
        .trim();
      if (!/^(BEGIN|COMMIT|ROLLBACK|Close)$/.test(sql)) statements.push(sql);
    }
  }
  return found;
}
