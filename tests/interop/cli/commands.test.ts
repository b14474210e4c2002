import { appendFileSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProgram } from '../../../runner/cli/program.ts';
import { LiveLines } from '../../../runner/report/live.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { repoRoot } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';
import { FEBRUARY, shop } from '../../runner/support/shop.ts';

const ESCAPE = '\u001b[';

describe('the command line', () => {
  it('runs, lists, compiles and queries from a folder inside the project', async () => {
    const project = shop();
    const cwd = project.path('models/gold');
    const run = await project.json(['run', '-s', 'gold+'], { cwd });
    expect(run.code).toBe(0);
    expect(run.json.results).toContainEqual(
      expect.objectContaining({ name: 'orders', status: 'success', rows: 4, seconds: expect.any(Number) }),
    );
    expect(run.stderr).toContain('✓ silver.orders');
    expect(run.output).not.toContain(ESCAPE);

    const [ls, compile, table, csv, json] = await Promise.all([
      project.json(['ls', '-s', 'countries', '-s', 'tag:daily']),
      project.cli(['compile', '-s', 'daily_sales']),
      project.cli(['query', "select day, revenue, e'\\x1b[2J' as text from daily_sales order by 1 limit 1"]),
      project.cli(['query', '--format', 'csv'], { input: "select revenue, null as n, '=x' as f from monthly_sales;" }),
      project.json(['query', 'select 9007199254740993 as big, [1.5] as list, map {1: true} as map']),
    ]);
    expect(ls.json).toMatchObject([
      { name: 'countries', resource_type: 'seed' },
      { name: 'daily_sales', resource_type: 'model' },
    ]);
    expect(compile.stdout).toContain('cast(sum(amount) as decimal(12, 2)) as revenue from "silver"."orders"');
    expect(table.stdout).toBe('day         revenue  text\n2024-01-01    70.00  \\x1b[2J\n(1 row)\n');
    expect(csv.stdout).toBe("revenue,n,f\n145.50,,'=x\n");
    expect(json.json).toEqual([{ big: '9007199254740993', list: [1.5], map: { 1: true } }]);
  });

  it('exits 1 for a failure, 0 for a warning and 2 for bad usage or a bad project, always with a report', async () => {
    const project = new Project({
      'models/m.sql': 'select 1 as n',
      'tests/data/t.sql': '{{config severity=(var "level" "warn")}}from {{ref "m"}}',
    });
    expect((await project.cli(['build'])).code).toBe(0);
    const [failed, flag, selector, table] = await Promise.all([
      project.cli(['test', '--vars', 'level: error'], { env: { FORCE_COLOR: '1' } }),
      project.cli(['run', '--selct', 'm']),
      project.cli(['ls', '-s', 'nope'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }),
      project.json(['history', 'mm']),
    ]);
    expect([failed, flag, selector, table].map(({ code }) => code)).toEqual([1, 2, 2, 2]);
    expect([failed.output.includes(ESCAPE), selector.output.includes(ESCAPE)]).toEqual([true, false]);
    expect(table.json.errors).toMatchObject([{ hint: 'Did you mean "m"?' }]);

    project.write({ 'models/n.sql': 'select *\nfrom {{ref "mm"}}' });
    const broken = await project.json(['run']);
    expect(broken.code).toBe(2);
    expect(broken.stderr).toBe(
      'error  models/n.sql:2  no model named "mm"\n   2 | from {{ref "mm"}}\nDid you mean "m"?\n',
    );
    expect(JSON.parse(readFileSync(broken.json.report, 'utf8'))).toMatchObject({
      status: 'error',
      errors: [{ place: { line: 2 } }],
    });
    expect(await project.query('from m')).toEqual([[1]]);
  });

  it('has examples for every command, and the reference has every flag', () => {
    const reference = readFileSync(`${repoRoot}/docs/reference.md`, 'utf8');
    const listed = (command) =>
      command.commands.filter((each) => command.createHelp().visibleCommands(command).includes(each));
    const leaves = (command) => (command.commands.length === 0 ? [command] : listed(command).flatMap(leaves));
    const program = createProgram();
    for (const command of leaves(program)) {
      let help = '';
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      expect(help).toMatch(/Examples:\n.*\btaxi /);
      for (const { long } of [...program.options, ...command.options]) expect(reference).toContain(long);
    }
  });

  it('draws progress below the finished lines in a terminal, and erases it', async () => {
    let written = '';
    const live = new LiveLines({ isTerminal: true, width: 60, write: (text) => (written += text) });
    const job = { label: 'gold.slow', progress: () => 0.5 };
    live.follow({ type: 'started', job });
    await expect.poll(() => written, { timeout: 30_000 }).toMatch(/gold\.slow .*━{10}─{10} 50%\n$/);
    live.follow({ type: 'ended', job });
    live.print(['done']);
    expect(written.endsWith(`\r${ESCAPE}1A${ESCAPE}Jdone\n`)).toBe(true);
  });
});

describe('taxi run --watch', () => {
  it('rebuilds after each change, outlives an error, and waits for a file that is being copied', async () => {
    const project = shop();
    const watching = startTaxi(['run', '--watch'], { cwd: project.root });
    onTestFinished(() => void watching.child.kill('SIGKILL'));
    const next = () => watching.until(/Watching for changes/);
    expect(await next()).toContain('8 models built');

    project.write({ 'models/gold/extra.sql': 'from {{ref "nothing"}}' });
    expect(await next()).not.toContain('built');
    project.write({ 'models/gold/extra.sql': 'select {{total "1"}} as n' });
    expect(await next()).toContain('1 model built');

    for (const piece of FEBRUARY.match(/[^]{1,30}/g)) {
      appendFileSync(project.path('data/raw/orders_02.csv'), piece);
      await sleep(100);
    }
    expect(await next()).toMatch(/bronze.raw_orders +3 rows/);
    watching.child.kill('SIGINT');
    expect(await watching.ended).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('no model named "nothing"'),
    });
  });
});
