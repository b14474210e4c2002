import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  padded,
  paint,
  printable,
  widthOf
} from "./chunk-RTBULPRQ.mjs";
import {
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";

// runner/report/table.ts
var WIDEST_CELL = 48;
function cellText(value, type = "") {
  if (value === null || value === void 0) return null;
  const places = /^DECIMAL\(\d+,\s*(\d+)\)$/.exec(type)?.[1];
  if (typeof value === "number" && places !== void 0) {
    const [whole, fraction = ""] = (String(value).includes("e") ? value.toFixed(Number(places)) : String(value)).split(
      "."
    );
    return places === "0" ? String(whole) : `${whole}.${fraction.padEnd(Number(places), "0")}`;
  }
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
function formatTable(screen, rows, options = {}) {
  const { columns = Object.keys(rows[0] ?? {}), types = [], indent = "", friendly, width = Infinity } = options;
  const laidOut = columns.map((name, i) => {
    const cells = rows.map((row) => {
      const value = row[name];
      const short = friendly && typeof value === "number" && types[i] === "DOUBLE" ? Number(value.toFixed(3)) : value;
      const text = printable(cellText(short, types[i]) ?? "null");
      if (friendly && typeof value === "number") return text.replace(/\d+/, (whole) => formatCount(Number(whole)));
      return width !== Infinity && columns.length > 1 ? cutShort(text) : text;
    });
    const heading = printable(name);
    const size = cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), widthOf(heading));
    const right = rows.some((row) => typeof row[name] === "number");
    const pad = (text) => padded(text, size, right ? "padStart" : "padEnd");
    return { size, heading: pad(heading), cells: cells.map(pad) };
  });
  let used = indent.length - 2;
  const shown = laidOut.filter(({ size }, i) => (used += size + 2) <= width || i === 0);
  const line = (cells) => (indent + cells.join("  ")).trimEnd();
  const hidden = columns.slice(shown.length);
  return [
    paint(screen, "dim", line(shown.map((column) => column.heading))),
    ...rows.map((_, i) => line(shown.map((column) => column.cells[i]))),
    ...hidden.length > 0 ? [paint(screen, "dim", `${indent}\u2026 and ${plural(hidden.length, "more column")}`)] : []
  ];
}
function cutShort(text) {
  if (widthOf(text) <= WIDEST_CELL) return text;
  let used = 0;
  const letters = Array.from(new Intl.Segmenter().segment(text.slice(0, 20 * WIDEST_CELL)), ({ segment }) => segment);
  return `${letters.filter((letter) => (used += widthOf(letter)) < WIDEST_CELL).join("")}\u2026`;
}

export {
  cellText,
  formatTable
};
