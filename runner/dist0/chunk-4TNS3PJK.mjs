import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  firstBytes
} from "./chunk-KZEC2BFT.mjs";
import {
  CUT_OFF,
  CUT_OFF_HINT,
  ROW,
  refusal,
  withoutTrace
} from "./chunk-UQZOTC7H.mjs";
import {
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";

// runner/sources/formats/parquet.ts
function describedType(column) {
  return typeName(column).replace(/^TIMESTAMPTZ$/, "TIMESTAMP WITH TIME ZONE");
}
function startsAsParquet(path) {
  return firstBytes(path, 4).toString("latin1") === "PAR1";
}
function isParquet(input) {
  return /\.parquet$/i.test(input.file) || startsAsParquet(input.path);
}
function parquetRefusal(input, error) {
  if (!(error instanceof SqlError) || /memory/i.test(error.message)) return error;
  if (!startsAsParquet(input.path)) {
    return refusal(input, "this is not a Parquet file", "Give it the ending of its format, or get it again.");
  }
  const cutOff = /magic bytes|too small/i.test(error.message);
  return refusal(
    input,
    cutOff ? `${CUT_OFF}: its Parquet footer is missing` : `the Parquet file is damaged: ${withoutTrace(error.message)}`,
    CUT_OFF_HINT
  );
}
async function describeParquet(session, input) {
  const path = quoteFilePath(input.path);
  const read = `read_parquet(${path}, hive_partitioning = false)`;
  try {
    const described = await session.rows(`describe from ${read}`);
    const [footer] = await session.rows(`select (select num_rows from parquet_file_metadata(${path})) as rows,
      (select list(name) from parquet_schema(${path})) as names`);
    const stored = footer?.names;
    const fields = described.map((column, i) => {
      const name = String(column.column_name);
      return {
        name: stored.includes(name) ? name : name.replace(/_\d+$/, ""),
        sql: `f${i}`,
        type: String(column.column_type),
        declared: input.isFetched
      };
    });
    const scan = `select *, file_row_number + 1 as ${ROW} from ${read} as file (${fields.map(({ sql }) => sql).join(", ")})`;
    return { scan, fields, rows: Number(footer?.rows) };
  } catch (error) {
    throw parquetRefusal(input, error);
  }
}
async function readEveryPage(session, input, { scan }) {
  await session.rows(`select max(hash(columns(*))) from (${scan})`).catch((error) => {
    throw parquetRefusal(input, error);
  });
}

export {
  describedType,
  isParquet,
  parquetRefusal,
  describeParquet,
  readEveryPage
};
