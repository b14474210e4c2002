// Queries for models with no declared key. Each has one answer, whatever the order of its input.

const ALL = ['id', 'day', 'tag'];

/**
 * As in shapes.ts. `inferred` are the columns that it passes on and whose values it keeps apart, so a nest of shapes
 * must be accepted if they have one in common. One that `hides` its key can only be the outermost. One that `picks`
 * takes rows in an order.
 */
export const KEYLESS_SHAPES = {
  newest: {
    inferred: ['id'],
    picks: true,
    sql: ({ a, day, tag, v, where }) => `select id, ${day}, ${tag}, n, 1 as ${v} from ${a} where ${where}
qualify row_number() over (partition by id order by ${day} desc, ${tag}, n) = 1`,
  },
  distinct_on: {
    inferred: ['id'],
    picks: true,
    sql: ({
      a,
      day,
      tag,
      v,
      where,
    }) => `select distinct on (id) id, ${day}, ${tag}, n, 1 as ${v} from ${a} where ${where}
order by id desc, ${day} desc, ${tag}, n`,
  },
  by_id: {
    inferred: ['id'],
    sql: ({ a, day, tag, v, n, where }) =>
      `select id, max(${day}) as ${day}, min(${tag}) as ${tag}, ${n('median(n)')} as n, count(distinct ${tag}) as ${v}
from ${a} where ${where} group by id having count(*) <> 3`,
  },
  hidden_sums: {
    inferred: ['id'],
    hides: true,
    sql: ({ a, day, tag, v, where }) =>
      `select count(*) as id, max(${day}) as ${day}, null::varchar as ${tag}, max(n) // 4 as n, 1 as ${v}
from ${a} as t where ${where} group by t.id`,
  },
  hidden_newest: {
    inferred: ['id'],
    hides: true,
    picks: true,
    sql: ({ a, day, tag, v }) => `select 1 as id, ${day}, ${tag}, n // 4 as n, 1 as ${v} from ${a} as t
qualify row_number() over (partition by t.id order by t.${day} desc, t.${tag}, t.n) = 1`,
  },
  sliding: {
    inferred: ['tag'],
    sql: ({ a, day, tag, v, where }) => `select id, ${day}, ${tag}, ${v},
  sum(n) over (partition by ${tag} order by ${day} range between interval 1 day preceding and current row) as n
from ${a} where ${where}`,
  },
  inner_join: joined('join'),
  left_join: joined('left join'),
  right_join: {
    inferred: ALL,
    parents: 2,
    sql: ({ a, b, day, tag, v }) => `select l.id, l.${day}, l.${tag}, l.n, r.${tag} as ${v}
from ${b} as r right join ${a} as l on r.id is not distinct from l.id`,
  },
  full_join: {
    inferred: ['id'],
    parents: 2,
    paired: true,
    sql: ({ a, b, day, tag, v }) => `select id, l.${day}, r.${tag}, coalesce(l.n, 0) as n, r.${v}
from ${a} as l full join ${b} as r using (id)`,
  },
  semi_join: filtered((b) => `semi join ${b} as r on r.id = l.id + 1`),
  anti_join: filtered((b, { day }) => `anti join ${b} as r on r.id = l.id - 1 and r.${day} = l.${day}`),
  not_exists: filtered((b) => `where not exists (select 1 from ${b} as r where r.id = l.id and r.n > l.n)`),
  not_in: filtered((b) => `where l.id not in (select id + 1 from ${b} where n > 7)`),
  scalar: {
    inferred: ALL,
    parents: 2,
    sql: ({ a, b, day, tag, v }) =>
      `select id, ${day}, ${tag}, n, (select count(*) from ${b} as r where r.id // 2 = l.id // 2) as ${v} from ${a} as l`,
  },
  // A change to `b` reaches a day only by way of two joins.
  chain: {
    inferred: ['day'],
    parents: 2,
    sql: ({ a, b, day, tag, v, n }) =>
      `select min(l.id) as id, l.${day}, far.${tag}, ${n('sum(l.n)')} as n, count(near.id) as ${v}
from ${a} as l left join ${b} as near on near.id = l.id left join ${b} as far on far.id = near.id + 1 group by 2, 3`,
  },
  union_distinct: combined('union'),
  except: combined('except all'),
  intersect: combined('intersect'),
  with_constant: {
    inferred: ALL,
    spills: true,
    sql: ({ a, day, tag, v, where }) => `select id, ${day}, ${tag}, n, 1 as ${v} from ${a} where ${where}
union all select 3, date '2024-01-31', 'a', 1, 1`,
  },
};

function joined(how) {
  return {
    inferred: ALL,
    parents: 2,
    sql: ({ a, b, day, tag, v, n }) => `select l.id, l.${day}, l.${tag}, ${n('l.n')} as n, r.${v}
from ${a} as l ${how} ${b} as r on r.id = l.id and r.n >= l.n`,
  };
}

function filtered(how) {
  return { inferred: ALL, parents: 2, sql: (parts) => `select l.* from ${parts.a} as l ${how(parts.b, parts)}` };
}

function combined(how) {
  return {
    inferred: ['day', 'tag'],
    parents: 2,
    paired: true,
    sql: ({ a, b, day, tag, v, where }) => `select id // 2 as id, ${day}, ${tag}, 1 as n, 1 as ${v} from ${a}
${how} select id // 2, ${day}, ${tag}, 1, 1 from ${b} where ${where}`,
  };
}
