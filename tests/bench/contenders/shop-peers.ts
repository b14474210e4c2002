// The shop as its engineers would write it for dbt and for SQLMesh, each into a DuckDB file.
import { join } from 'node:path';
import { stringify } from 'yaml';
import { quoteText } from '../../../runner/base/sql.ts';
import { pythonEnv } from '../../interop/support/python.ts';
import { benchFolder, writeFiles } from '../folders.ts';
import type { Command } from '../measure.ts';
import { KEYS, MODELS } from '../shop.ts';
import { SQLMESH } from '../versions.ts';
import { dbtCore, dbtSettings } from './dbt.ts';

export interface ShopPeer {
  readonly name: string;
  readonly database: string;
  readonly schema: string;
  readonly first: Command;
  readonly next: Command;
}

const read = (raw: string, table: string): string =>
  `read_parquet(${quoteText(join(raw, `${table}_*.parquet`))}, filename = true)`;

/** A merge cannot delete, so cancelled orders are merged in and then deleted. */
const dropCancelled = (table: string): string => `delete from ${table} where status = 'cancelled'`;

export function dbtShop(raw: string): ShopPeer {
  const [dbt, folder] = [dbtCore(), benchFolder('work', 'shop-dbt')];
  const ref = (name: string): string => `{{ ref('${name}') }}`;
  const later = (filter: string, first = 'true'): string =>
    `{% if is_incremental() %}${filter}{% else %}${first}{% endif %}`;
  const since = (column: string): string => `(select max(${column}) from {{ this }})`;
  const config = (more = ''): string => `{{ config(materialized='incremental'${more}) }}\n`;
  const merged = (name: string, where: string, more = ''): string =>
    config(`, unique_key=${JSON.stringify(name === 'daily' ? 'day' : KEYS[name][0])}${more}`) +
    (name === 'orders' ? '' : `-- depends_on: ${ref('orders')}\n`) +
    MODELS[name](ref, where);
  const changed = (what: string, after: string): string =>
    `(select ${what} from ${ref('orders')} where updated_at >= ${since(after)})`;
  writeFiles(folder, {
    ...dbtSettings({ settings: { preserve_insertion_order: false } }),
    'models/raw_orders.sql': `${config()}select * from ${read(raw, 'orders')} where ${later(`updated_at > ${since('updated_at')}`)}`,
    'models/customers.sql': `${config()}select * from ${read(raw, 'customers')} where ${later(`customer_id > ${since('customer_id')}`)}`,
    'models/orders.sql': merged('orders', later(`updated_at > ${since('updated_at')}`)),
    'models/order_facts.sql': merged(
      'order_facts',
      later(`o.updated_at > ${since('updated_at')}`, `status <> 'cancelled'`),
      `, post_hook="${dropCancelled('{{ this }}')}"`,
    ),
    'models/daily.sql': merged('daily', later(`day in ${changed('cast(ordered_at as date)', 'day')}`)),
    'models/rolling.sql': `{{ config(materialized='table') }}\n${MODELS.rolling(ref)}`,
    'models/customer_totals.sql': merged(
      'customer_totals',
      later(`customer_id in ${changed('customer_id', 'last_order')}`),
    ),
  });
  const run = dbt.command(folder, 'run');
  return { name: dbt.name, database: join(folder, 'bench.duckdb'), schema: 'main', first: run, next: run };
}

/** SQLMesh goes by the calendar. So the first files count as delivered two days ago, and the change yesterday. */
export function sqlmeshShop(raw: string): ShopPeer {
  const folder = benchFolder('work', 'shop-sqlmesh');
  const database = join(folder, 'bench.duckdb');
  const [start, next] = [2, 1].map((days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10));
  const ref = (name: string): string => `shop.${name}`;
  const isNew = 'delivered between @start_ds and @end_ds';
  const delivered = (table: string): string => `select * from (select * exclude (filename),
    if(filename like '%/${table}_0%', date '${start}', date '${next}') as delivered from ${read(raw, table)}) where ${isNew}`;
  const changed = (what: string): string => `(select ${what} from shop.raw_orders where ${isNew})`;
  const model = (name: string, kind: string, sql: string, after = ''): [string, string] => [
    `models/${name}.sql`,
    `MODEL (name shop.${name}, kind ${kind});\n\n${sql};\n${after}`,
  ];
  const byKey = (name: string): string => `INCREMENTAL_BY_UNIQUE_KEY (unique_key (${KEYS[name].join(', ')}))`;
  const byTime = 'INCREMENTAL_BY_TIME_RANGE (time_column delivered)';
  const columns = 'order_id, customer_id, status, amount, note, ordered_at, updated_at';
  const typed = (list: string, table: string): string =>
    `select ${list}, delivered::date as delivered from (${delivered(table)})`;
  const connection = { type: 'duckdb', database, connector_config: { preserve_insertion_order: false } };
  writeFiles(folder, {
    'config.yaml': stringify({
      gateways: { local: { connection } },
      default_gateway: 'local',
      model_defaults: { dialect: 'duckdb', start },
      disable_anonymized_analytics: true,
    }),
    ...Object.fromEntries([
      model('raw_orders', byTime, typed(columns, 'orders')),
      model('customers', byTime, typed('customer_id, region', 'customers')),
      model('orders', byKey('orders'), MODELS.orders(ref, isNew)),
      model(
        'order_facts',
        byKey('order_facts'),
        MODELS.order_facts(ref, `o.order_id in ${changed('order_id')}`),
        `@IF(@runtime_stage IN ('creating', 'evaluating'), ${dropCancelled('@this_model')});\n`,
      ),
      model('daily', byKey('daily'), MODELS.daily(ref, `day in ${changed('cast(ordered_at as date)')}`)),
      model('rolling', 'FULL', MODELS.rolling(ref)),
      model(
        'customer_totals',
        byKey('customer_totals'),
        MODELS.customer_totals(ref, `customer_id in ${changed('customer_id')}`),
      ),
    ]),
  });
  const sqlmesh = (...args: string[]): Command => ({
    argv: [join(pythonEnv('bench-sqlmesh', SQLMESH).folder, 'bin', 'sqlmesh'), ...args],
    cwd: folder,
    env: { SQLMESH_HOME: join(folder, 'home') },
  });
  const first = sqlmesh('plan', '--auto-apply', '--no-prompts', '--execution-time', `${next} 01:00:00`);
  return { name: 'SQLMesh', database, schema: 'shop', first, next: sqlmesh('run') };
}
