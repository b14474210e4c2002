// A shop whose rows change: a log of orders, the latest row of each, a join to the customers, and sums.
import { existsSync, linkSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { quoteText } from '../../runner/base/sql.ts';
import { benchFolder, remove } from './folders.ts';
import { withDuck } from './project.ts';

const FILES = 20;

/** `ref` names a table. `where` is a tool's own filter for an incremental run, or `true`. */
export const MODELS: Record<string, (ref: (name: string) => string, where?: string) => string> = {
  orders: (ref, where = 'true') => `select order_id, customer_id, status, amount, note, ordered_at, updated_at
from ${ref('raw_orders')} where ${where}
qualify row_number() over (partition by order_id order by updated_at desc) = 1`,
  order_facts: (ref, where = `status <> 'cancelled'`) => `select o.*, c.region, cast(o.ordered_at as date) as day
from ${ref('orders')} as o left join ${ref('customers')} as c on c.customer_id = o.customer_id
where ${where}`,
  daily: (ref, where = 'true') => `select day, region, count(*) as orders, sum(amount) as revenue,
  count(distinct customer_id) as customers
from ${ref('order_facts')} where ${where} group by day, region`,
  rolling: (ref) => `select day, region,
  sum(revenue) over (partition by region order by day range between interval 6 days preceding and current row) as week
from ${ref('daily')}`,
  customer_totals: (ref, where = 'true') => `select customer_id, count(*) as orders, sum(amount) as spent,
  max(ordered_at) as last_order
from ${ref('order_facts')} where ${where} group by customer_id`,
};

export const KEYS: Record<string, string[]> = {
  orders: ['order_id'],
  order_facts: ['order_id'],
  daily: ['day', 'region'],
  rolling: ['day', 'region'],
  customer_totals: ['customer_id'],
};

const COLUMNS = {
  orders: {
    order_id: 'bigint',
    customer_id: 'bigint',
    status: 'varchar',
    amount: 'decimal(10,2)',
    note: 'varchar',
    ordered_at: 'timestamp',
    updated_at: 'timestamp',
  },
  customers: { customer_id: 'bigint', region: 'varchar' },
};

export function shopProject(materialized: string, tested: boolean): Record<string, string> {
  const tables = Object.entries(COLUMNS).map(([name, columns]) => ({
    name,
    files: { match: `${name}_*.parquet` },
    columns: Object.entries(columns).map(([column, type]) => ({ name: column, data_type: type })),
  }));
  const tests = Object.entries(KEYS).map(([name, key]) => ({
    name,
    columns: key.map((column) => ({
      name: column,
      data_tests: key.length === 1 ? ['unique', 'not_null'] : ['not_null'],
    })),
    data_tests: key.length === 1 ? [] : [{ unique_combination_of_columns: { combination_of_columns: key } }],
  }));
  const model = (how: string, sql: string): string => `{{config materialized="${how}"}}\n${sql}\n`;
  return {
    'project.yml': 'name: shop\n',
    'models/shop.yml': stringify({ sources: [{ name: 'shop', tables }], models: tested ? tests : [] }),
    'models/bronze/raw_orders.sql': model('incremental', 'select * from {{source "shop" "orders"}}'),
    'models/bronze/customers.sql': model('incremental', 'select * from {{source "shop" "customers"}}'),
    ...Object.fromEntries(
      Object.entries(MODELS).map(([name, sql]) => [
        `models/silver/${name}.sql`,
        model(
          materialized,
          sql((table) => `{{ref "${table}"}}`),
        ),
      ]),
    ),
  };
}

/** The raw files of a shop of `orders` orders, one every three seconds. They are made once, and then linked. */
export class ShopFiles {
  private readonly customers: number;
  private readonly folder: string;

  constructor(private readonly orders: number) {
    this.customers = orders / 40;
    this.folder = benchFolder('data', `shop-${orders}`);
  }

  /** Makes `raw` hold the first files, and no others. */
  async reset(raw: string): Promise<void> {
    remove(raw);
    mkdirSync(raw, { recursive: true });
    const size = this.orders / FILES;
    for (let i = 0; i < FILES; i++)
      await this.deliver(
        raw,
        `orders_0${String(i).padStart(3, '0')}`,
        this.ordersOf(`range(${i * size}, ${(i + 1) * size})`),
      );
    await this.deliver(raw, 'customers_0', this.customersOf(0, this.customers));
  }

  /** Takes out all that came after the first files. */
  withdrawLater(raw: string): void {
    remove(...readdirSync(raw).flatMap((file) => (/_1\d*\./.test(file) ? join(raw, file) : [])));
  }

  /** Change `n`, from 0: 1,500 new orders, and 500 of the last 500,000 cancelled. */
  change(raw: string, n: number): Promise<void> {
    const end = this.orders + n * 1500;
    const cancelled = this.ordersOf(`(select ${end} - 1 - range * 1000 - hash(range, ${n}) % 1000 from range(500))`);
    const later = `timestamp '2024-01-01' + to_seconds(3 * ${end + 1500})`;
    const rows = `${this.ordersOf(`range(${end}, ${end + 1500})`)}
      union all select * replace ('cancelled' as status, ${later} as updated_at) from (${cancelled})`;
    return this.deliver(raw, `orders_1${String(n).padStart(3, '0')}`, rows);
  }

  newCustomers(raw: string): Promise<void> {
    return this.deliver(raw, 'customers_1', this.customersOf(this.customers, this.customers + 10));
  }

  private ordersOf(ids: string): string {
    return `select id::bigint as order_id, (hash(id) % ${this.customers})::bigint as customer_id,
        ['placed', 'paid', 'shipped'][(hash(id, 1) % 3 + 1)::bigint] as status, (hash(id, 2) % 50000 / 100)::decimal(10,2) as amount,
        md5(id::varchar) as note, timestamp '2024-01-01' + to_seconds(3 * id::bigint) as ordered_at, ordered_at as updated_at
      from (select id::bigint as id from ${ids} as ids(id))`;
  }

  private customersOf(from: number, to: number): string {
    return `select range as customer_id, 'region ' || hash(range, 3) % 12 as region from range(${from}, ${to})`;
  }

  private async deliver(raw: string, name: string, query: string): Promise<void> {
    const [made, file] = [join(this.folder, `${name}.parquet`), `${name}.parquet`];
    if (!existsSync(made)) {
      await withDuck((duck) =>
        duck.run(
          `copy (from (${query}) order by 1) to ${quoteText(`${made}.part`)} (format parquet, preserve_order true)`,
        ),
      );
      renameSync(`${made}.part`, made);
    }
    if (!readdirSync(raw).includes(file)) linkSync(made, join(raw, file));
  }
}
