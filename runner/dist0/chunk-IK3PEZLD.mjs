import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  fromStored
} from "./chunk-M3HOB45F.mjs";
import {
  sqlType,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";

// runner/engine/duckdb/copy.ts
var ROW_GROUP_ROWS = 122880;
async function writeOneFile(connection, query, path, partition, spec) {
  const place = spec.ordered && spec.partitionBy.length + spec.sortBy.length > 0 ? [placeColumn(spec)] : [];
  const [keys, list] = [[...sortKeys(spec), ...place], place.length > 0 ? `* exclude (${place.join()})` : "*"];
  const sorted = keys.length === 0 ? query : `select ${list} from ${subquery(query)} order by ${keys.join(", ")}`;
  const results = await copy(
    connection,
    sorted,
    path,
    spec,
    `preserve_order ${keys.length > 0 || spec.ordered === true}`
  );
  return results.map((result) => toWrittenFile(result, partition, spec));
}
async function writeFiles(connection, query, spec) {
  const keys = spec.clusterBy === void 0 ? [] : sortKeys({ ...spec, sortBy: [{ column: spec.clusterBy, descending: false }] });
  const clustered = keys.length > 0 && spec.sortBy.length === 0 ? `from ${subquery(query)} order by ${keys.join()}` : query;
  const order = spec.sortBy.length === 0 ? "" : `, order_by (${sortKeys(spec).join(", ")})`;
  const results = await copy(connection, clustered, spec.folder, spec, `${fileSize(spec)}${order}`);
  return results.map((result) => toWrittenFile(result, {}, spec));
}
function fileSize({ fileRows = 0, rowGroupSize = ROW_GROUP_ROWS }) {
  return `row_groups_per_file ${Math.max(1, Math.round(fileRows / rowGroupSize))}`;
}
async function writePartitions(connection, typed, spec) {
  const prefix = unusedName("__partition_", spec.columns);
  const partitions = partitionColumns(spec).map((column, i) => ({ ...column, alias: `${prefix}${i}` }));
  const aliased = partitions.map(
    ({ name, type, alias }) => `${goesAsText(type) ? "'v' || " : ""}${quoteName(name)} as ${alias}`
  );
  const aliases = partitions.map((column) => column.alias).join(", ");
  const order = spec.sortBy.length === 0 ? "" : `, order_by (${sortKeys(spec).join(", ")})`;
  const query = `select * exclude (${partitionList(spec)}), ${aliased.join(", ")} from ${subquery(typed)}`;
  const layout = `partition_by (${aliases}), hive_file_pattern false${order || (spec.fileRows ? `, ${fileSize(spec)}` : "")}`;
  const results = await copy(connection, query, spec.folder, spec, layout);
  return results.map((result) => {
    const values = partitions.map(({ name, type, alias }) => {
      const text = result.partition_keys?.[alias] ?? null;
      if (text === null || text === "NULL" || text === "__HIVE_DEFAULT_PARTITION__") return [name, null];
      return [name, goesAsText(type) ? text.slice(1) : text];
    });
    return toWrittenFile(result, Object.fromEntries(values), spec);
  });
}
async function copy(connection, query, to, spec, option) {
  const options = ["format parquet", "return_stats", option, `compression ${quoteText(spec.compression ?? "snappy")}`];
  if (spec.compression === "zstd") options.push("compression_level 1");
  if (spec.rowGroupSize !== void 0) options.push(`row_group_size ${spec.rowGroupSize}`);
  const results = await connection.job(`copy ${subquery(query)} to ${quoteText(to)} (${options.join(", ")})`);
  return results.filter((result) => result.count > 0);
}
function toWrittenFile(result, partition, spec) {
  const stats = spec.columns.flatMap(({ name }) => {
    const found = result.column_statistics[quoteName(name)];
    if (found === void 0) return [];
    const bounds = found.has_nan === "true" ? {} : { min: found.min, max: found.max };
    return [[name, { ...bounds, nulls: found.null_count === void 0 ? void 0 : Number(found.null_count) }]];
  });
  return {
    location: result.filename,
    partition,
    rows: result.count,
    bytes: result.file_size_bytes,
    stats: Object.fromEntries(stats)
  };
}
function goesAsText(type) {
  return type === "string" || type === "double" || type === "float";
}
function sortKeys({ sortBy, columns }) {
  return sortBy.map(({ column: key, descending }) => {
    const column = columns.find((each) => each.name === key);
    const value = column ? fromStored(quoteName(key), column) : quoteName(key);
    const hasFraction = /"(double|float)"/.test(JSON.stringify(column?.type ?? ""));
    return `${hasFraction ? `[${value}][1]` : value} ${descending ? "desc" : "asc"} nulls last`;
  });
}
function partitionColumns(spec) {
  return spec.partitionBy.flatMap((name) => spec.columns.filter((column) => column.name === name));
}
function isInPartition(partition, spec) {
  const matches = partitionColumns(spec).map(({ name, type }) => {
    const value = partition[name] ?? null;
    return `${quoteName(name)} ${value === null ? "is null" : `= cast(${quoteText(value)} as ${sqlType(type)})`}`;
  });
  return matches.join(" and ");
}
function partitionList(spec) {
  return spec.partitionBy.map((name) => quoteName(name)).join(", ");
}
function placeColumn({ columns }) {
  return unusedName("__place", columns);
}

export {
  ROW_GROUP_ROWS,
  writeOneFile,
  writeFiles,
  writePartitions,
  partitionColumns,
  isInPartition,
  partitionList,
  placeColumn
};
