import { type Column, typeName } from '../../base/columns.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { parseAge } from '../../base/time.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { FileSet } from '../../engine/engine.ts';
import { declaredColumn, SOURCE_FILE, type SourceTable } from '../../sources/declare/spec.ts';
import { type Fetch, fetchAt, sinceLastWhole } from '../../sources/find/fetches.ts';
import type { RawFile, RawFolder } from '../../sources/find/raw-folder.ts';

/** What a kept source has of the fetches whose files may be gone. */
export interface KeptFetches {
  readonly paths: readonly string[];
  readonly rows: FileSet;
}

export function columnsOf({ columns }: SourceTable): Column[] {
  return columns.map(({ name, data_type: type }) => declaredColumn(name, type));
}

/** The fetches of a table since its last whole one. Where to go on is worked out from their rows, so no state can be lost. */
export class Earlier {
  readonly fetches: readonly (Fetch & { readonly path: string })[];
  /** The raw files that a whole fetch has replaced. */
  readonly replaced: readonly string[];
  readonly files: readonly RawFile[];
  private rows?: Promise<string>;

  constructor(
    private readonly table: SourceTable,
    listed: readonly RawFile[],
    private readonly kept: KeptFetches | undefined,
    private readonly raw: RawFolder,
  ) {
    this.files = listed.filter(({ path }) => fetchAt(table, path));
    const paths = new Set([...this.files.map(({ path }) => path), ...(kept?.paths ?? [])]);
    const all = [...paths].flatMap((path) => {
      const fetch = fetchAt(table, path);
      return fetch ? [{ ...fetch, path }] : [];
    });
    this.fetches = sinceLastWhole(table, all);
    this.replaced = this.files.flatMap(({ path }) => (path < (this.fetches[0]?.path ?? '') ? [path] : []));
  }

  /** The least value of the cursor that a new or changed row can have, as SQL for both engines. Undefined for any value. */
  async lowerBound(session: DuckSession): Promise<string | undefined> {
    const { cursor = '', overlap = 0 } = this.table.options.database ?? {};
    const type = columnsOf(this.table).find(({ name }) => name === cursor)?.type;
    const [value, from] = [quoteName(cursor), await this.stored(session)];
    if (!/^(date|timestamp)/.test(String(type))) {
      const [row] = await session.job(
        `select cast(max(${value}) - cast(${overlap} as ${String(type).startsWith('decimal') ? 'bigint' : 'hugeint'}) as varchar) as low from ${from}`,
      );
      return typeof row?.low === 'string' ? row.low : undefined;
    }
    // One row that is dated in the future must not hide all the changes until then.
    const micros = (this.fetches.at(-1)?.time ?? 0) * 1000 + 999;
    const latest =
      { timestamp: `make_timestamptz(${micros})`, date: `cast(make_timestamp(${micros}) as date)` }[String(type)] ??
      `make_timestamp(${micros})`;
    const earliest = `cast('1000-01-01' as ${typeName({ name: '', type: type ?? '' })})`;
    const behind = Math.ceil((parseAge(String(overlap)) ?? 0) * 1000);
    const format = { date: '%Y-%m-%d', timestamp: '%Y-%m-%d %H:%M:%S.%f+00' }[String(type)] ?? '%Y-%m-%d %H:%M:%S.%f';
    const [row] =
      await session.job(`select strftime(make_timestamp(epoch_us(max(${value})) - ${behind}), '${format}') as low
      from ${from} where ${value} between ${earliest} and ${latest}`);
    return typeof row?.low === 'string' ? quoteText(row.low) : undefined;
  }

  /** The rows of `incoming`, a table in `session`, that these fetches have not brought. `window` is what it was asked for by. */
  async unseen(incoming: string, window: string, session: DuckSession): Promise<string> {
    const key = this.table.options.database?.key?.map((name) => quoteName(name));
    const texts = columnsOf(this.table).map(({ name }) => `cast(${quoteName(name)} as varchar)`);
    const image = `md5_number(cast(to_json([${texts.join(', ')}]) as varchar))`;
    // With a key, a row that goes back to what it once was is a change too.
    const latest = key ? `qualify ${SOURCE_FILE} = max(${SOURCE_FILE}) over (partition by ${key.join(', ')})` : '';
    const seen = `select __image, count(*) as __times from (select ${image} as __image from ${await this.stored(session)} where ${window} ${latest}) group by all`;
    return `select * exclude (__image, __times) from (select *, ${image} as __image from ${incoming}) left join (${seen}) using (__image)
      qualify __times is null or row_number() over (partition by __image) > __times`;
  }

  /** Their rows, each with its file's path, as SQL that can follow FROM. */
  private stored(session: DuckSession): Promise<string> {
    return (this.rows ??= (async () => {
      const list = columnsOf(this.table).map(
        (column) => `cast(${quoteName(column.name)} as ${typeName(column)}) as ${quoteName(column.name)}`,
      );
      const present = this.files.filter(({ path }) => !this.replaced.includes(path));
      const local: string[] = [];
      for (const file of present) local.push(quoteFilePath(await this.raw.localPath(file)));
      const paths = new Set(present.map(({ path }) => path));
      const gone = this.fetches.flatMap(({ path }) => (paths.has(path) ? [] : [quoteText(path)]));
      const parts = [
        local.length > 0 &&
          `select ${list.join(', ')}, ${quoteText(`${this.table.id}/`)} || parse_filename(__path) as ${SOURCE_FILE}
            from read_parquet([${local.join(', ')}], hive_partitioning = false, filename = '__path')`,
        this.kept &&
          gone.length > 0 &&
          `select ${list.join(', ')}, ${SOURCE_FILE} from ${await session.name({ rows: this.kept.rows })} where ${SOURCE_FILE} in (${gone.join(', ')})`,
      ];
      return session.name({ rows: { sql: parts.filter(Boolean).join(' union all ') } });
    })());
  }
}
