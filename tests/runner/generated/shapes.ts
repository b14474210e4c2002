import { KEYLESS_SHAPES } from './keyless.ts';

/**
 * The kinds of query. `sql` is given the parents `a` and `b`, the columns' names, and the parts that edits change.
 * `keys` are those that it can be computed by, with `a` mapped, and `b` too where it is `paired`.
 * `inferred` is as in keyless.ts.
 */
export const SHAPES = {
  load: {
    inferred: ['id', 'day', 'tag'],
    keys: [],
    sql: ({ a, day, tag, v, n, payload, extra, where }) =>
      `select id, seen as ${day}, label as ${tag}, ${n('n')} as n, ${payload('label')} as ${v}, _source_file, _source_row${extra('id')}
from ${a} where ${where}`,
  },
  // These two stay together: the second depends on the order of the first, whether or not that asks for one.
  ranking: {
    keys: [],
    sql: ({ a, day, tag, v, n, where, order }) =>
      `select id, seen as ${day}, label as ${tag}, ${n('n')} as n, label as ${v} from ${a} where ${where} ${order}`,
  },
  top: {
    keys: [],
    sql: ({ a, n, where }) =>
      `select * replace (${n('(n + row_number() over ())')} as n) from (from ${a} limit 3) where ${where}`,
  },
  star: {
    inferred: ['id', 'day', 'tag'],
    keys: ['day', 'tag'],
    sql: ({ a, n, extra, where }) => `select * replace (${n('n')} as n)${extra('id')} from ${a} where ${where}`,
  },
  pick: {
    inferred: ['id', 'day', 'tag'],
    keys: ['day', 'tag'],
    sql: ({ a, day, tag, v, n, payload, extra, where }) =>
      `with everything as (select * from ${a} where ${where})
select id, ${day}, ${tag}, ${n('n')} as n, ${payload(v)} as ${v}${extra('id')} from everything`,
  },
  narrow: {
    inferred: ['id', 'day', 'tag'],
    keys: ['day', 'tag'],
    sql: ({ a, day, tag, v, payload, extra }) =>
      `select id, ${day}, ${tag}, 1 as n, ${payload('id')} as ${v}${extra('id')} from ${a}`,
  },
  // Below it, a day that is a time meets days that are dates: equal in SQL, but not as text.
  timed: {
    inferred: ['id', 'tag'],
    keys: ['tag'],
    sql: ({ a, day, n, where }) =>
      `select * replace (${day} + to_hours(coalesce(id % 3 // 2, 0)) as ${day}, ${n('n')} as n) from ${a} where ${where}`,
  },
  distinct: {
    inferred: ['day', 'tag'],
    keys: ['day', 'tag'],
    sql: ({ a, day, tag, v, n, where }) =>
      `select id, ${day}, ${tag}, ${n('n')} as n, ${v} from (select distinct * replace (id // 4 as id) from ${a} where ${where})`,
  },
  monthly: {
    inferred: ['day'],
    keys: ['day'],
    mapping: (day) => `cast(date_trunc('month', ${day}) as date)`,
    sql: ({ a, day, tag, v, n, extra, where }) =>
      `select min(id) as id, cast(date_trunc('month', t.${day}) as date) as ${day}, max(${tag}) as ${tag}, ${n('sum(n)')} as n,
  count(${v}) as ${v}${extra('count(*)')}
from ${a} as t where ${where} group by 2`,
  },
  grouped: {
    inferred: ['day', 'tag'],
    keys: ['day', 'tag'],
    sql: ({ a, day, tag, v, n, extra, where }) =>
      `select min(id) as id, ${day}, ${tag}, ${n('sum(n)')} as n, max(${v}) as ${v}${extra('count(*)')}
from ${a} where ${where} group by ${day}, ${tag}`,
  },
  running: {
    inferred: ['day'],
    keys: ['day'],
    sql: ({ a, day, tag, v, n, extra, where }) =>
      `select id, ${day}, ${tag}, ${n(`(sum(n) over (partition by ${day} order by ${tag}))`)} as n, ${v}${extra('id')}
from ${a} where ${where}`,
  },
  latest: {
    inferred: ['tag'],
    keys: ['tag'],
    sql: ({ a, day, tag, extra, where }) =>
      `select *${extra('id')} from ${a} where ${where} qualify rank() over (partition by ${tag} order by ${day} desc) = 1`,
  },
  ranked: {
    keys: [],
    sql: ({ a, day, tag, v, n, extra, where }) =>
      `select id, ${day}, ${tag}, ${n(`(n + rank() over (order by ${day}, id))`)} as n, ${v}${extra('id')} from ${a} where ${where}`,
  },
  joined: {
    inferred: ['id', 'day', 'tag'],
    parents: 2,
    keys: ['day'],
    paired: true,
    sql: ({ a, b, day, tag, v, n, extra, where }) =>
      `select l.id, l.${day}, l.${tag}, ${n('(l.n + coalesce(r.others, 0))')} as n, l.${v}${extra('l.id')}
from ${a} as l
left join (select ${day}, count(*) as others from ${b} where ${where} group by ${day}) as r on r.${day} = l.${day}`,
  },
  lookup: {
    inferred: ['id', 'day', 'tag'],
    parents: 2,
    keys: ['day', 'tag'],
    sql: ({ a, b, day, tag, v, n, extra, where }) =>
      `select l.id, l.${day}, l.${tag}, ${n('l.n')} as n, r.found as ${v}${extra('l.id')}
from ${a} as l
left join (select id % 3 as place, min(${v}) as found from ${b} where ${where} group by 1) as r on r.place = l.id % 3`,
  },
  among: {
    inferred: ['id', 'day', 'tag'],
    parents: 2,
    keys: ['day', 'tag'],
    sql: ({ a, b, extra, where }) =>
      `select *${extra('id')} from ${a} where id % 5 in (select id % 5 from ${b} where ${where})`,
  },
  union: {
    inferred: ['id', 'day', 'tag'],
    parents: 2,
    keys: ['day', 'tag'],
    paired: true,
    sql: ({ a, b, day, tag, v, n, where }) =>
      `select id, ${day}, ${tag}, ${n('n')} as n, typeof(${v}) as ${v} from ${a}
union all select id + 100, ${day}, ${tag}, n, 'other' from ${b} where ${where}`,
  },
  ...KEYLESS_SHAPES,
};

export const FIXED_SHAPES = ['load', 'ranking', 'top'];
