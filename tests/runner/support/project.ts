import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { projectAt } from '../../../runner/api/project.ts';
import { queryPages } from '../../../runner/api/query.ts';
import { describeProblem } from '../../../runner/base/errors.ts';
import { openTarget } from '../../../runner/workspace/open-target.ts';
import { openWorkspace } from '../../../runner/workspace/workspace.ts';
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

  /** For the tests of one module, which need more than the library shows. */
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

  /** The library on this project. `vars` may be text, as on the command line. */
  api({ target, branch, raw, warehouse, vars } = {}) {
    return projectAt({ projectDir: this.root, target, branch, raw, warehouse, vars });
  }

  /** The run's report, with what it printed and its results by name. A run that cannot start rejects. */
  async attempt(command, { target, branch, raw, warehouse, vars, ...options } = {}) {
    let output = '';
    const print = printRun({ ...PLAIN, write: (text) => (output += text) }, { ...options, command });
    const onEvent = (event) => [print, options.onEvent].forEach((listener) => listener?.(event));
    const report = await this.api({ target, branch, raw, warehouse, vars })[command]({ ...options, onEvent });
    const by = Object.fromEntries(report.results.map((result) => [result.name, result]));
    const named = (status) =>
      report.results
        .filter((result) => result.status === status)
        .map(({ name }) => name)
        .sort();
    return { ...report, output, by, named };
  }

  /** A `taxi run` that has to succeed. */
  async run(options) {
    const report = await this.attempt('run', options);
    expect(report.errors.map(describeProblem)).toEqual([]);
    return report;
  }

  /** The rows as arrays. */
  query(sql, { asOf, onEvent, ...where } = {}) {
    const options = { asOf: asOf === undefined ? undefined : new Date(asOf), onEvent };
    return queryPages({ ...where, projectDir: this.root }, sql, options, async (pages) => {
      const rows = [];
      for await (const page of pages) rows.push(...page.rows);
      return rows;
    });
  }

  /** Every problem that keeps the project from compiling, as `file:line: message` and its hint. */
  async problems(options) {
    const error = await this.api(options)
      .ls()
      .catch((caught) => caught);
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

/** The YAML of a source `lab.scores`, with an id and a whole number in files named `scores_*.csv`. */
export function scoresSource(more = {}, name = 'lab') {
  const columns = ['id', 'score'].map((column) => ({ name: column, data_type: 'integer' }));
  return JSON.stringify({
    sources: [{ name, tables: [{ name: 'scores', files: { match: 'scores_*.csv' }, columns, ...more }] }],
  });
}
