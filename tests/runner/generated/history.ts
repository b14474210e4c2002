// A snapshot of the first source, beside the models. Its rows come and go, and their times stand still or go back.
import { expect } from 'vitest';
import { quote } from './vocabulary.ts';

const presentRows = (source, more = '') =>
  `select id, max(n) as n${more} from ${source} where id is not null group by id`;

export function historyFiles({ sources, history }) {
  const time = `, coalesce(max(seen), date '2000-01-01')::${history === 'clock' ? 'date' : history} as seen`;
  const config = { unique_key: 'id', strategy: 'check', check_cols: ['n'], hard_deletes: 'invalidate' };
  const snapshot = {
    name: 'history',
    relation: "ref('present')",
    config: { ...config, updated_at: history === 'clock' ? undefined : 'seen' },
  };
  return {
    'models/kept/present.sql': `{{config materialized="view"}} ${presentRows(`{{source "raw" "${sources[0]}"}}`, time)}`,
    'snapshots/history.yml': JSON.stringify({ snapshots: [snapshot] }),
  };
}

/** Gives main's history after a step, having held it against the one `before`. `isCurrent` if the step recorded all. */
export async function checkHistory(project, oracle, before, isCurrent) {
  const rows = await project
    .query(
      'select id, n, dbt_scd_id, epoch_us(dbt_valid_from)::double as opens, epoch_us(dbt_valid_to)::double as closes from history order by id, opens, closes nulls last',
    )
    .catch((error) => (before.length === 0 && /has not been built/.test(error.message) ? [] : Promise.reject(error)));
  expect(new Set(rows.map((row) => row[2])).size, 'the ids of versions').toBe(rows.length);
  for (const [i, [id, , , opens, closes]] of rows.entries()) {
    expect(closes ?? Infinity, `a version of key ${id} runs backwards`).toBeGreaterThanOrEqual(opens);
    if (rows[i + 1]?.[0] === id)
      expect(closes ?? Infinity, `versions of key ${id} overlap`).toBeLessThanOrEqual(rows[i + 1][3]);
  }
  // Of an old row nothing changes but an end that it lacked.
  const kept = before.map((old) => rows.find((row) => row[2] === old[2])?.slice(0, old[4] === null ? 4 : 5));
  expect(kept, 'the history so far').toEqual(before.map((old) => old.slice(0, old[4] === null ? 4 : 5)));
  if (isCurrent) {
    const open = rows.filter((row) => row[4] === null).map((row) => row.slice(0, 2));
    expect(open, 'the open rows').toEqual(
      await oracle.rows(`${presentRows(quote(oracle.design.sources[0]))} order by id`),
    );
  }
  return rows;
}
