import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { describeProblem } from '../../../runner/base/errors.ts';
import { runQuery } from '../../../runner/api/query.ts';
import { executeRun } from '../../../runner/execute/run.ts';
import { openTarget } from '../../../runner/workspace/open-target.ts';
import { openWorkspace } from '../../../runner/workspace/workspace.ts';
import { openedEvent } from '../../../runner/report/events.ts';
import { Reporter } from '../../../runner/report/reporter.ts';
import { printRun } from '../../../runner/report/run-text.ts';
import { PLAIN } from '../../../runner/report/style.ts';
import { taxi, taxiJson } from './cli.ts';
import { tempFolder, writeFiles } from './folders.ts';

/** A project in a temporary folder, driven in this process: the same code as the command, less its start-up time. */
export class Project {
  constructor(files = {}) {
    this.root = tempFolder({ 'project.yml': 'name: demo\n', ...files });
    this.warehouse = join(this.root, 'data/warehouse');
  }

  path(...parts) {
    return join(this.root, ...parts);
  }

  write(files) {
    writeFiles(this.root, files);
  }

  edit(file, from, to) {
    const text = readFileSync(this.path(file), 'utf8');
    expect(text).toContain(from);
    this.write({ [file]: text.replace(from, () => to) });
  }

  remove(file) {
    rmSync(this.path(file), { recursive: true });
  }

  async withTarget(work, options = {}) {
    const target = await openTarget({ projectDir: this.root, ...options });
    try {
      return await work(target);
    } finally {
      await target.close();
    }
  }

  withWorkspace(work, options = {}) {
    return this.withTarget(async (target) => work(await openWorkspace(target, options.vars)), options);
  }

  /** The run's report, with what it printed and its results by name. A run that cannot start rejects. */
  attempt(command, options = {}) {
    let output = '';
    const screen = { ...PLAIN, write: (text) => (output += text) };
    const print = printRun(screen, { ...options, command });
    const reporter = new Reporter({ ...options, command }, print);
    return this.withWorkspace(async (workspace) => {
      print(openedEvent(workspace));
      reporter.opened(workspace);
      const report = await reporter.finish(await executeRun(workspace, { ...options, command }, reporter));
      const by = Object.fromEntries(report.results.map((result) => [result.name, result]));
      const named = (status) =>
        report.results
          .filter((result) => result.status === status)
          .map(({ name }) => name)
          .sort();
      return { ...report, output, by, named };
    }, options);
  }

  /** A `taxi run` that has to succeed. */
  async run(options) {
    const report = await this.attempt('run', options);
    expect(report.errors.map(describeProblem)).toEqual([]);
    return report;
  }

  /** The rows as arrays. */
  query(sql, options = {}) {
    return this.withTarget(async (target) => {
      const rows = [];
      for await (const page of runQuery(target, sql, { ...options, warn() {}, onSynthetic() {} }))
        rows.push(...page.rows);
      return rows;
    }, options);
  }

  /** Every problem that keeps the project from compiling, as `file:line: message` and its hint. */
  async problems(options) {
    const error = await this.withWorkspace(() => undefined, options).catch((caught) => caught);
    expect(error?.exitCode).toBe(2);
    return error.problems.map(describeProblem);
  }

  cli(args, options) {
    return taxi(args, { cwd: this.root, ...options });
  }

  json(args, options) {
    return taxiJson(args, { cwd: this.root, ...options });
  }
}

/** A query for some rows, each given as a SQL tuple. */
export function values(columns, ...rows) {
  return `select * from (values ${rows.map((row) => `(${row})`).join(', ')}) as t(${columns})`;
}
