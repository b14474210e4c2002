import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/engine/partitions.ts
function checkPartitionValues(files, { columns, partitionBy }) {
  for (const column of columns.filter(({ name }) => partitionBy.includes(name))) {
    const odd = files.flatMap((file) => file.partition[column.name] ?? []).find((text) => !canName(text, column));
    if (odd === void 0) continue;
    throw new Failure({
      message: `partition column "${column.name}" holds the ${typeName(column)} ${odd}, which other readers cannot take from a folder's name`,
      hint: "Put null or an ordinary value in its place, or partition by another column."
    });
  }
}
function canName(text, { type }) {
  if (type === "date" || type === "timestamp_ntz") return /^\d{4}-[\d :.-]+$/.test(text);
  return type !== "double" && type !== "float" || Number.isFinite(Number(text)) && !Object.is(Number(text), -0);
}

export {
  checkPartitionValues
};
