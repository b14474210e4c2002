import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  fromStored
} from "./chunk-M3HOB45F.mjs";
import {
  emptySelect,
  findColumn,
  sqlType,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteText,
  quoteValue
} from "./chunk-LAM5JUCN.mjs";
import {
  byRoot
} from "./chunk-QL664W76.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";

// runner/engine/duckdb/scan.ts
import { join, sep } from "node:path";
function placesOf(columns) {
  return { file: unusedName("__file", columns), row: unusedName("__row", columns) };
}
function hidesPlaces({ name }) {
  return /^(file_row_number|rowid)$/i.test(name);
}
function scanFiles(set) {
  const { columns, partitionBy, root, files, places } = set;
  const roots = [...byRoot(set).keys()];
  const placed = places ? [
    { name: places.file, type: "string" },
    { name: places.row, type: "long" }
  ] : [];
  if (files.length === 0) return emptySelect([...columns, ...placed]);
  const read = (some, options, partitionValue) => {
    const paths = some.map((file) => quoteFilePath(join(file.root ?? root, file.path)));
    const list = columns.map((column) => {
      const name = quoteName(column.name);
      const value = fromStored(partitions.includes(column) ? partitionValue(column) : name, column);
      return value === name ? name : `${value} as ${name}`;
    });
    if (!places) return `select ${list.join(", ")} from read_parquet([${paths.join(", ")}], ${options})`;
    const path = `replace(${withoutRoot(places.file, roots)}, ${quoteText(sep)}, '/')`;
    return `select ${list.join(", ")}, ${path} as ${places.file}, file_row_number as ${places.row}
      from read_parquet([${paths.join(", ")}], ${options}, filename = ${quoteText(places.file)})`;
  };
  const partitions = columns.filter((column) => partitionBy.includes(column.name));
  if (partitions.length > 0 && !roots.join().includes("=") && partitionBy.every((name) => /^\w+$/.test(name))) {
    const types = partitions.map(({ name, type }) => `${quoteText(name)}: ${quoteText(sqlType(type))}`);
    return read(files, `hive_partitioning = true, hive_types = {${types.join(", ")}}`, ({ name }) => quoteName(name));
  }
  if (partitions.length === 0 || !findColumn(columns, "file_index")) {
    return read(files, "hive_partitioning = false", ({ name, type }) => {
      const values = files.map((file) => quoteValue(file.partition[name]));
      return `cast([${values.join(", ")}] as ${sqlType(type)}[])[cast(file_index as bigint) + 1]`;
    });
  }
  const groups = groupBy(files, (file) => JSON.stringify(file.partition));
  const parts = [...groups.values()].map(
    (some) => read(
      some,
      "hive_partitioning = false",
      ({ name, type }) => `cast(${quoteValue(some[0]?.partition[name])} as ${sqlType(type)})`
    )
  );
  return parts.join(" union all by name ");
}
function withoutRoot(path, [root = "", ...others]) {
  const [start, rest] = [join(root, sep), `${path}[${[...join(root, sep)].length + 1}:]`];
  return others.length === 0 ? rest : `if(starts_with(${path}, ${quoteText(start)}), ${rest}, ${withoutRoot(path, others)})`;
}

export {
  placesOf,
  hidesPlaces,
  scanFiles
};
