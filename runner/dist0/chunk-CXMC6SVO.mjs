import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  byBytes,
  fromStored,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteValue
} from "./chunk-LAM5JUCN.mjs";

// runner/execute/compare/rows.ts
function comparable(column) {
  return byBytes(toStored(quoteName(column.name), column), column);
}
async function compareRows(session, comparison) {
  await findSurplus(session, comparison);
  return readSurplus(session, comparison);
}
async function findSurplus(session, { from, to, columns, exactBelow }) {
  const list = columns.map(({ name }) => quoteName(name)).join(", ");
  const stored = columns.map((column) => `${comparable(column)} as ${quoteName(column.name)}`).join(", ");
  const own = unusedName("__", columns);
  await session.run(`create or replace table surplus as
    select ${list}, cast(sum(${own}side) as bigint) as ${own}surplus
    from (select ${stored}, -1 as ${own}side from ${from} union all select ${stored}, 1 as ${own}side from ${to})
    group by all having sum(${own}side) <> 0`);
  if (exactBelow && columns.some(isFraction)) await session.run(dropNearPairs(columns, own, exactBelow));
}
async function readSurplus(session, { columns, sampleRows }) {
  const shown = columns.map((column) => `${fromStored(quoteName(column.name), column)} as ${quoteName(column.name)}`);
  const own = unusedName("__", columns);
  const [counts] = await session.rows(
    `select sum(greatest(${own}surplus, 0)) as added, sum(greatest(-${own}surplus, 0)) as removed from surplus`
  );
  const sample = (sign) => session.rows(
    `select ${shown.join(", ")} from surplus where ${own}surplus ${sign} 0 order by all limit ${sampleRows}`
  );
  return {
    added: Number(counts?.added),
    removed: Number(counts?.removed),
    addedRows: await sample(">"),
    removedRows: await sample("<")
  };
}
function areClose(a, b, exactBelow) {
  const [gap, size] = [`abs(${a} - ${b})`, `greatest(abs(${a}), abs(${b}), 1e-3)`];
  return `(${a} is not distinct from ${b}
    or coalesce(isfinite(${gap}) and ${gap} <= 1e-9 * ${size} and (${gap} < 0.5 or ${size} >= ${quoteValue(exactBelow)}), false))`;
}
function isFraction({ type }) {
  return type === "double" || type === "float";
}
function dropNearPairs(columns, own, exactBelow) {
  const names = (some) => some.map(({ name }) => quoteName(name));
  const [fractions, exact] = [
    names(columns.filter(isFraction)),
    names(columns.filter((column) => !isFraction(column)))
  ];
  const order = [...fractions.map((name) => `printf('%.6e', ${name})`), ...fractions];
  const matches = [
    ...exact.map((name) => `own.${name} is not distinct from other.${name}`),
    ...fractions.map((name) => areClose(`own.${name}`, `other.${name}`, exactBelow))
  ];
  return `create or replace table surplus as
    with single as (
      select * exclude (${own}surplus), sign(${own}surplus) as ${own}surplus, unnest(range(abs(${own}surplus))) as ${own}copy from surplus
    ),
    ranked as (
      select *, row_number() over (partition by ${[`${own}surplus`, ...exact].join(", ")} order by ${order.join(", ")}) as ${own}rank
      from single
    )
    select own.* from ranked as own
    anti join ranked as other on own.${own}surplus = -other.${own}surplus and own.${own}rank = other.${own}rank and ${matches.join(" and ")}`;
}

export {
  comparable,
  compareRows,
  findSurplus,
  readSurplus,
  areClose,
  isFraction
};
