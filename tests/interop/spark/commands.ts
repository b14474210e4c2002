import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../runner/support/folders.ts';
import { activeTasks, eventually } from '../support/spark.ts';
import { resultOf, Targets } from '../support/targets.ts';

/** What a user sees when things go wrong on the cluster. */
export function commandTests(cluster) {
  const project = (files) =>
    new Targets(tempFolder(), { spark: { type: 'spark', remote: cluster.remote, warehouse: 'spark' } }, files);

  test("Spark's error names the model and its line", async () => {
    const targets = project({ 'models/days.sql': "select\n  1 as n,\n  isodow(date '2024-01-01') as day" });
    const { code, json } = await targets.attempt('spark', 'run');
    expect(code).toBe(1);
    expect(json.errors).toMatchObject([{ node: 'model.days', place: { file: 'models/days.sql', line: 3 } }]);
    expect(json.errors[0].message).toContain('isodow');
  });

  test('a failing test shows and stores its rows', async () => {
    const targets = project({
      'models/numbers.sql': 'select 1 as n union all select 1',
      'models/numbers.yml':
        'models: [{name: numbers, columns: [{name: n, tests: [{unique: {config: {store_failures: true}}}]}]}]',
    });
    await targets.succeed('spark', 'run');
    const failed = resultOf((await targets.attempt('spark', 'test')).json, 'unique_numbers_n');
    expect(failed).toMatchObject({ status: 'fail', sample: [{ unique_field: 1, n_records: 2 }] });
    expect(readdirSync(failed.path)).toHaveLength(1);
  });

  test('show computes an unbuilt parent, and a target with a base stores only what differs', async () => {
    const spark = { type: 'spark', remote: cluster.remote };
    const targets = new Targets(
      tempFolder(),
      { spark: { ...spark, warehouse: 'spark' }, ci: { ...spark, base: 'spark', warehouse: 'ci' } },
      {
        'models/numbers.sql': 'select 1 as n union all select 2',
        'models/total.sql': 'select max(n) + {{var "more" 0}} as n from {{ref "numbers"}}',
      },
    );
    expect(await targets.succeed('spark', 'show', 'total')).toEqual([{ n: 2 }]);
    await targets.succeed('spark', 'run');
    const report = await targets.succeed('ci', 'build', '--vars', 'more: 5');
    expect(['numbers', 'total'].map((name) => resultOf(report, name).status)).toEqual(['reused', 'success']);
    expect(await targets.succeed('ci', 'query', 'from total')).toEqual([{ n: 7 }]);
  });

  test('Ctrl-C cancels the job, and nothing is published', async () => {
    const targets = project({
      'models/slow.sql': 'select max(hash(id)) as n from range(1000000000000) as numbers(id)',
    });
    const run = targets.start('spark', 'run');
    await eventually(async () => (await activeTasks(cluster)) > 0);
    run.child.kill('SIGINT');
    expect((await run.ended).code).toBe(130);
    await eventually(async () => (await activeTasks(cluster)) === 0);
    expect(readdirSync(join(targets.root, 'spark'))).not.toContain('_delta');
  });
}
