import { type Column, findColumn, unusedName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { quoteName } from '../../base/sql.ts';
import { byBytes } from '../../base/stored-values.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { SnapshotNode } from '../../compile/manifest.ts';
import { asExpression, isOfLoading } from '../../plan/snapshots.ts';
import { HISTORY_COLUMNS } from '../../store/versions/kept-history.ts';
import { inColumns } from './columns.ts';
import type { Rows } from './open.ts';

/** The SQL by which the relation's rows join the history. */
export class Merge {
  /** The names of the key's parts in `open` and `fresh`. */
  readonly keys: readonly string[];
  /** The history's open rows and the relation's rows, with the columns of the next version and the key. */
  readonly open: string;
  readonly fresh: string;
  private readonly all: string;
  private readonly keyList: string;
  private readonly keyed: string;
  private readonly sameKey: string;

  constructor(
    private readonly node: SnapshotNode,
    private readonly history: Rows,
    private readonly incoming: Rows,
    private readonly columns: readonly Column[],
  ) {
    const prefix = unusedName('__key_', columns);
    this.keys = node.tracking.key.map((_, i) => `${prefix}${i}`);
    this.keyList = node.tracking.key.map((part, i) => `${asExpression(part, columns)} as ${this.keys[i]}`).join(', ');
    this.all = inColumns(history, columns);
    this.keyed = `(select *, ${this.keyList} from ${this.all})`;
    this.open = `(from ${this.keyed} where dbt_valid_to is null)`;
    this.fresh = `(select *, ${this.keyList} from ${inColumns(incoming, columns)})`;
    // dbt would add a row whose key is null again on every run.
    this.sameKey = this.keys.map((key) => `old.${key} is not distinct from fresh.${key}`).join(' and ');
  }

  /**
   * One row for each key that something has happened to: `change` says what, `since` when, and `id` names its new version.
   * A version starts at its `updated_at` if that comes after all that the key's history holds, and otherwise `now`.
   */
  changes(now: string): string {
    const keys = this.keys.map((key) => `coalesce(old.${key}, fresh.${key}) as ${key}`);
    const present = unusedName('__present', this.columns);
    const found = `select ${keys.join(', ')}, fresh.dbt_scd_id as id, fresh.dbt_valid_from as stated,
        case when old.${present} is null then 'new'
          when fresh.${present} is null then ${this.node.tracking.invalidates ? `'deleted'` : 'null'}
          when ${this.hasChanged()} then 'changed' end as change
      from (select *, true as ${present} from ${this.open}) as old
      full join (select *, true as ${present} from ${this.fresh}) as fresh on ${this.sameKey}`;
    const reached = 'coalesce(dbt_valid_to, dbt_valid_from)';
    const past = `select ${this.keys.join(', ')}, count(*) as versions, arg_max(${reached}, ${this.inOrder(reached)}) as reached
      from ${this.keyed} group by ${this.keys.join(', ')}`;
    const [stated, last, clock] = ['stated', 'reached', now].map((time) => this.inOrder(time));
    const follows = `change <> 'deleted' and (reached is null or ${stated} > ${last} or (change = 'new' and ${stated} = ${last}))`;
    // dbt's id is a digest of the key and the time, which two versions may share.
    const isTaken = `count(*) over (partition by id) > 1 or id in (select dbt_scd_id from ${this.all})`;
    const parts = [...this.keys.map((key) => `fresh.${key}`), 'stated', 'reached', 'versions'];
    return `select fresh.* replace (case when ${isTaken}
        then md5(to_json([${parts.map((part) => `cast(${part} as varchar)`).join(', ')}])) else id end as id),
        case when ${follows} then stated when ${clock} > ${last} or reached is null then ${now} else reached end as since
      from (from (${found}) where change is not null) as fresh left join (${past}) as old on ${this.sameKey}`;
  }

  /** The next version, given the table of `changes`. Of an old row nothing changes but an end that it lacked. */
  next(changes: string): string {
    return `select * from ${this.all} where dbt_valid_to is not null
      union all
      select old.* exclude (${this.keys.join(', ')}) from ${this.open} as old anti join ${changes} as fresh on ${this.sameKey}
      union all ${this.changed(changes)}`;
  }

  /** Those of its rows that the history lacks: the ones that now have an end, and the new ones. */
  changed(changes: string): string {
    const without = `exclude (${this.keys.join(', ')})`;
    return `select old.* ${without} replace (fresh.since as dbt_valid_to)
      from ${this.open} as old join ${changes} as fresh on ${this.sameKey}
      union all
      select fresh.* ${without} replace (old.id as dbt_scd_id, old.since as dbt_valid_from)
      from ${this.fresh} as fresh join ${changes} as old on ${this.sameKey}`;
  }

  /** Those of the history's `rows` that get an end. */
  ending(rows: string, changes: string): string {
    return `select old.* exclude (${this.keys.join(', ')})
      from (select *, ${this.keyList} from ${rows} where dbt_valid_to is null) as old semi join ${changes} as fresh on ${this.sameKey}`;
  }

  /** A time that is kept as text need not sort as one. */
  private inOrder(time: string): string {
    return findColumn(this.columns, 'dbt_valid_from')?.type === 'string' ? `cast(${time} as timestamptz)` : time;
  }

  private hasChanged(): string {
    const checked = this.checkedColumns();
    if (!checked) {
      const [was, is] = ['old', 'fresh'].map((side) => this.inOrder(`${side}.dbt_updated_at`));
      return `coalesce(${was} < ${is}, ${is} is not null)`;
    }
    // As in dbt, a new column to check gives every row a new version.
    if (checked.some(({ name }) => !findColumn(this.history.columns, name))) return 'true';
    const differences = this.columns
      .filter(({ name }) => findColumn(checked, name))
      .map((column) => ['old', 'fresh'].map((side) => byBytes(`${side}.${quoteName(column.name)}`, column)));
    return differences.map((sides) => `(${sides.join(' is distinct from ')})`).join(' or ') || 'false';
  }

  private checkedColumns(): Column[] | undefined {
    const { name, place, tracking } = this.node;
    const own = this.incoming.columns.filter((column) => !HISTORY_COLUMNS.some((each) => each === column.name));
    if (tracking.checked === 'all') return own.filter((column) => !isOfLoading(column));
    return tracking.checked?.map((text) => {
      const column = findColumn(own, text) ?? findColumn(own, text.replace(/^"(.*)"$/s, '$1').replaceAll('""', '"'));
      if (column) return column;
      const hint = didYouMean(
        text,
        own.map((each) => each.name),
      );
      throw new Failure({ message: `check_cols names "${text}", which is no column of "${name}"`, place, hint });
    });
  }
}
