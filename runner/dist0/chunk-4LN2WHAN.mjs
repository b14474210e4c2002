import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  cellText
} from "./chunk-FERPMPD5.mjs";
import {
  csvLine
} from "./chunk-O3DWPMDC.mjs";

// runner/report/rows-text.ts
async function* asCsv(pages, formulas) {
  for await (const { columns, types, rows } of pages) {
    yield rows.length === 0 ? csvLine(columns, formulas) : rows.map(
      (row) => csvLine(
        row.map((value, i) => cellText(value, types[i])),
        formulas,
        types
      )
    ).join("");
  }
}
async function* asJson(pages) {
  let before = "[\n";
  for await (const { columns, rows } of pages) {
    if (rows.length === 0) continue;
    const lines = rows.map(
      (row) => `{${columns.map((name, i) => `${JSON.stringify(name)}:${JSON.stringify(row[i])}`).join(",")}}`
    );
    yield before + lines.join(",\n");
    before = ",\n";
  }
  yield before === "[\n" ? "[]\n" : "\n]\n";
}

export {
  asCsv,
  asJson
};
