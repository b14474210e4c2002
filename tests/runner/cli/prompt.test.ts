import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { complete } from '../../../runner/cli/prompt/completion.ts';
import { onOneLine, splitStatements } from '../../../runner/cli/prompt/statements.ts';
import { taxiBin } from '../support/cli.ts';
import { Project } from '../support/project.ts';

it('ends a statement only at a semicolon that is code', () => {
  const whole = [`select ';', ";", $a$;$$;$a$, e'\\';' /* ; */ -- ;\n`, 'from a$b$'];
  expect(splitStatements(`-- note\n${whole.join(';')};; -- end\n`)).toEqual({ statements: whole, rest: '' });
  for (const rest of ["select 'a;\n", 'select $$;\n', '/* ;\n', 'select 1 -- ;\n'])
    expect(splitStatements(`from t; ${rest}`)).toEqual({ statements: ['from t'], rest });
  expect(onOneLine(`select '--  a' -- why\n  from t`)).toMatch(/^select '-- {2}a' +from t$/);
  expect(onOneLine(`select 'a\nb'`)).toBeUndefined();
});

it('completes layers, tables and the columns of those that are named', () => {
  const tables = [
    { schema: 'gold', name: 'orders', columns: ['order_id', 'order total'] },
    { schema: 'silver', name: 'people', columns: ['origin'] },
  ];
  const found = (before, after = '') => complete(before, before + after, tables)[0];
  expect(found('from OR')).toEqual(['orders']);
  expect(found('from gold.')).toEqual(['orders']);
  expect(found('select ori')).toEqual(['origin']);
  expect(found('select o.or', ' from orders o')).toEqual(['"order total"', 'order_id']);
  expect(found('select "order ', ' from orders')).toEqual(['"order total"']);
  expect(found('select "order total", people.')).toEqual(['origin']);
});

// The terminal is util-linux's `script`.
it.runIf(process.platform === 'linux')('takes statements in a terminal, and Ctrl-C cancels only one', async () => {
  const project = new Project({ 'models/gold/orders.sql': 'select 41 as amount' });
  await project.run();
  const child = spawn('script', ['-qefc', 'exec "$NODE" "$TAXI" query', '/dev/null'], {
    cwd: project.root,
    env: { ...process.env, NODE: process.execPath, TAXI: taxiBin, XDG_STATE_HOME: project.root, TERM: 'xterm' },
  });
  onTestFinished(() => child.kill());
  let shown = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (shown += text));
  const type = async (keys, pattern) => {
    shown = '';
    child.stdin.write(keys);
    while (!pattern.test(stripVTControlCharacters(shown))) await once(child.stdout, 'data');
  };
  await type('', /taxi> /);
  await type('create view mine as\r', /\.\.\. /);
  await type('select amount + 1 from gold.or\t', /gold\.orders/);
  await type(';\r', /taxi> /);
  expect(shown).not.toContain('rows');
  await type('set threads = 1; select 1 as "Count" where false;\r', /0 rows[^]*taxi> /);
  expect(shown.match(/0 rows/g)).toHaveLength(1);
  await type('.tables\r', /show tables[^]*taxi> /);
  await type('explain from mine;\r', /taxi> /);
  expect(shown).toMatch(/^│ Function: READ_PARQUET +│\r$/m);
  await type('from nowhere;\r', /no table named "nowhere"[^]*taxi> /);
  await type(`select 'started'; select count(*) from range(1e15::bigint);\r`, /1 row/);
  await type('\x03', /Cancelled[^]*taxi> /);
  await type('select half\r', /\.\.\. /);
  await type('\x03', /taxi> /);
  await type('from mine;\r', /42[^]*taxi> /);
  project.write({ 'models/gold/orders.sql': 'select 98 as amount' });
  await project.run();
  await type('\x1b[A\r', /99[^]*taxi> /);
  child.stdin.write('\x04');
  expect(await once(child, 'close')).toEqual([0, null]);
  const [first] = readFileSync(project.path('taxi/history'), 'utf8').split('\n');
  expect(first).toBe('create view mine as select amount + 1 from gold.orders;');
});
