import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  byBytes
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  findColumn,
  sameColumns,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName
} from "./chunk-LAM5JUCN.mjs";
import {
  unlessSqlError
} from "./chunk-QL664W76.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/execute/histories/columns.ts
async function joinColumns(node, history, incoming, session) {
  const columns = [];
  for (const old of history.columns) {
    const fresh = findColumn(incoming.columns, old.name.toLowerCase() === "dbt_valid_to" ? "dbt_valid_from" : old.name);
    if (!fresh || sameColumns([old], [{ ...fresh, name: old.name }])) {
      columns.push(old);
      continue;
    }
    const holdsBoth = async (type) => await holds(type, incoming.from, fresh, session) && holds(type, history.from, old, session);
    const common = await session.describe(`select coalesce(${castTo("null", old)}, ${castTo("null", fresh)})`).catch(unlessSqlError);
    let found;
    const stoodIn = typeName(old) === "DECIMAL(38,0)" && typeName(fresh).endsWith("HUGEINT") || history.isInitial && node.tracking.collects;
    for (const type of [stoodIn ? fresh : old, old, fresh, ...common ?? []])
      found ??= await holdsBoth(type) ? type : void 0;
    if (!found) {
      throw new Failure({
        message: `column "${old.name}" is ${typeName(old)} in the history of "${node.name}" and ${typeName(fresh)} now, and neither type holds all the values`,
        place: node.place,
        hint: "Cast it, or give it a new name, in the model that the snapshot reads."
      });
    }
    columns.push({ ...found, name: old.name });
  }
  return [...columns, ...incoming.columns.filter(({ name }) => !findColumn(columns, name))];
}
function inColumns(rows, columns) {
  const list = columns.map((column) => {
    const name = quoteName(column.name);
    return `${castTo(findColumn(rows.columns, column.name) ? name : "null", column)} as ${name}`;
  });
  return `(select ${list.join(", ")} from ${rows.from})`;
}
async function holds(type, from, column, session) {
  if (typeName(type) === typeName(column)) return true;
  const value = quoteName(column.name);
  const back = `try_cast(try_cast(${value} as ${typeName(type)}) as ${typeName(column)})`;
  const differs = `${byBytes(back, column)} is distinct from ${byBytes(value, column)}`;
  return (await session.job(`select 1 from ${from} where ${differs} limit 1`).catch(unlessSqlError))?.length === 0;
}

export {
  joinColumns,
  inColumns,
  holds
};
