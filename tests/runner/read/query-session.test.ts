import { expect, it } from 'vitest';
import { withQuerySession } from '../../../runner/api/query-session.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { Project } from '../support/project.ts';

const orders = (count) => ({ 'models/gold/orders.sql': `select range as id from range(${count})` });

/** Gives `work` a function that runs one statement, as the prompt does, and the project of five orders. */
async function atThePrompt(work) {
  const project = new Project({
    ...orders(5),
    'models/silver/people.sql': 'select 1 as id',
    'models/gold/last_order.sql': '{{config materialized="view"}} select max(id) as id from {{ref "orders"}}',
  });
  await project.run();
  await withQuerySession({ projectDir: project.root }, {}, (session) => {
    const ask = async (sql, signal = new AbortController().signal) => {
      const rows = [];
      await session.run(sql, signal, async (pages) => {
        for await (const page of pages) rows.push(...page.rows);
      });
      return rows;
    };
    return work(ask, project);
  });
}

async function growTo(count, project) {
  project.write(orders(count));
  await project.run();
}

it("keeps a view of one's own that has a table's name, until it is dropped", () =>
  atThePrompt(async (ask, project) => {
    await ask('create or replace view ORDERS as from gold.orders where id % 2 = 1');
    expect(await ask('select count(*) from orders')).toEqual([[2]]);
    await growTo(9, project);
    expect(await ask('select count(*), (from last_order) from orders')).toEqual([[4, 8]]);
    await ask('drop view orders');
    await ask("comment on view orders is 'still the project''s'");
    await growTo(11, project);
    expect(await ask('select count(*) from orders')).toEqual([[11]]);
  }));

it("keeps a table of one's own when a run publishes one of that name", () =>
  atThePrompt(async (ask, project) => {
    await ask("create table notes as select 'mine' as whose");
    project.write({ 'models/gold/notes.sql': "select 'theirs' as whose" });
    await project.run();
    expect(await ask('from notes, gold.notes as published')).toEqual([['mine', 'theirs']]);
  }));

it('goes on after a rollback, a failed transaction and a dropped layer', () =>
  atThePrompt(async (ask, project) => {
    for (const sql of ['begin', 'from orders', 'rollback']) await ask(sql);
    expect(await ask('select count(*) from orders')).toEqual([[5]]);
    for (const sql of ['begin', 'from people']) await ask(sql);
    await expect(ask("select error('no') from orders")).rejects.toThrow('no');
    await ask('rollback');
    await ask('drop schema gold cascade');
    await growTo(6, project);
    expect(await ask('select count(*) from orders, people')).toEqual([[6]]);
  }));

it('writes nothing of its own into a database that is attached and in use', () =>
  atThePrompt(async (ask, project) => {
    await ask(`attach ${quoteText(project.path('own.duckdb'))} as own`);
    await ask("create view own.orders as select 'mine'");
    await ask('use own');
    expect(await ask('from orders')).toEqual([['mine']]);
    const { message } = await ask('from gold.last_order').catch((error) => error);
    const [, name] = /Its full name is (\w+\.gold\.last_order)\./.exec(message);
    expect(await ask(`from ${name}`)).toEqual([[4]]);
    expect(await ask("select schema_name, view_name from duckdb_views() where database_name = 'own'")).toEqual([
      ['main', 'orders'],
    ]);
  }));

it('keeps prepared statements and settings', () =>
  atThePrompt(async (ask, project) => {
    await ask('prepare above as select count(*) from orders where id > $1');
    await ask('set preserve_insertion_order = false');
    await growTo(9, project);
    expect(await ask('execute above(2)')).toEqual([[6]]);
    expect(await ask("select current_setting('preserve_insertion_order')")).toEqual([[false]]);
  }));

it('sees the next run, wherever a statement was cancelled', () =>
  atThePrompt(async (ask, project) => {
    const endless = 'select count(*) from orders, people, last_order, range(1e15::bigint)';
    for (let ms = 0; ms < 40; ms++) await expect(ask(endless, AbortSignal.timeout(ms))).rejects.toThrow(/interrupt/i);
    await growTo(9, project);
    expect(await ask('select count(*), (from last_order) from orders')).toEqual([[9, 8]]);
  }));

it('names the layer of a table that was sought in another', () =>
  atThePrompt(async (ask, project) => {
    await expect(ask('from silver.orders')).rejects.toThrow('Its full name is gold.orders.');
    await expect(project.query('from bronze.orders')).rejects.toThrow('Its full name is gold.orders.');
  }));
