import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findColumn,
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  describePlace,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/plan/contract.ts
var spellings = /* @__PURE__ */ new Map();
async function checkContract(node, columns, duck) {
  const differences = [];
  const places = [];
  for (const { name, dataType = "", place } of node.columns) {
    const before = differences.length;
    const found = findColumn(columns, name);
    if (!found) differences.push(`${name}: in the contract, but not in the query`);
    else if (!namesOf(found).includes(dataType.toUpperCase())) {
      const wanted = await spell(dataType, duck).catch((error) => {
        if (error instanceof Interrupted) throw error;
        throw new Failure({
          message: `"${dataType}" is not a type that a table can hold`,
          place,
          hint: messageOf(error)
        });
      });
      if (!namesOf(found).includes(wanted)) {
        differences.push(`${name}: the contract says ${wanted}, the query gives ${typeName(found)}`);
      }
    }
    if (differences.length > before) places.push(place);
  }
  for (const column of columns.filter(({ name }) => !findColumn(node.columns, name))) {
    differences.push(`${column.name}: in the query as ${typeName(column)}, but not in the contract`);
  }
  if (differences.length === 0) return;
  const message = `"${node.name}" breaks its contract:
${differences.map((line, i) => `  ${line}${places[i] ? ` (${describePlace(places[i])})` : ""}`).join("\n")}`;
  throw new Failure({
    message,
    place: node.yamlPlace ?? node.place,
    hint: `Change the ${node.type === "python" ? "code" : "SQL"} or the contract.`
  });
}
function namesOf(column) {
  return [typeName(column), sqlType(column.type)];
}
async function spell(dataType, duck) {
  const known = spellings.get(dataType);
  if (known !== void 0) return known;
  const columns = await withSession(duck, [], (session) => session.describe(`select cast(null as ${dataType})`));
  const spelled = columns.map(typeName).join(", ");
  spellings.set(dataType, spelled);
  return spelled;
}
function fitLayout(node, columns) {
  const problems = [];
  const refuse = (message, hint) => problems.push({ message, place: node.yamlPlace ?? node.place, hint });
  const resolve = (key, name) => {
    const found = findColumn(columns, name);
    if (!found)
      refuse(
        `${key} names "${name}", which is no column of "${node.name}"`,
        didYouMean(
          name,
          columns.map((each) => each.name)
        )
      );
    return found ? [found] : [];
  };
  const partitions = [...new Set(node.layout.partitionBy.flatMap((name) => resolve("partition_by", name)))];
  for (const column of partitions) {
    const { name, type } = column;
    if (typeof type !== "string" || type === "binary" || type === "timestamp") {
      refuse(`"${name}" is a ${typeName(column)}, which cannot name a partition`, "Use a date, a number or a text.");
    } else if (/^[_.]/.test(name)) {
      const why = `other readers skip a folder whose name starts with "${name[0]}"`;
      refuse(`"${name}" cannot name a partition: ${why}`, "Select it under another name too, and partition by that.");
    }
  }
  if (partitions.length === columns.length)
    refuse(`every column of "${node.name}" is in partition_by`, "A Parquet file needs at least one.");
  const sortBy = node.layout.sortBy.flatMap(
    ({ column, descending }) => resolve("sort_by", column).flatMap(
      (found) => partitions.includes(found) ? [] : [{ column: found.name, descending }]
    )
  );
  if (problems.length > 0) throw new Failure(problems);
  return { ...node.layout, partitionBy: partitions.map((column) => column.name), sortBy };
}

export {
  checkContract,
  fitLayout
};
