import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  linksOf,
  readBook,
  readCell,
  readXml,
  walkXml
} from "./chunk-K3INLY5L.mjs";
import {
  openZip,
  withZip
} from "./chunk-V6MMRSDN.mjs";
import "./chunk-4E7IHXUK.mjs";
import {
  MARKED_TOTALS,
  headerAmong,
  rowsBelow,
  tellOfUnnamed,
  widthByPlace
} from "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import {
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  MAX_COLUMNS,
  MAX_RECORD_CHARACTERS,
  MAX_TITLE_ROWS
} from "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import {
  foldedName,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  formatCount,
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/sources/workbook/rows.ts
var SHEET_COLUMNS = 16384;
var ADDS_UP = /^\+?(?:(?:ROUND|IFERROR|ABS)\()*(?:_xlfn\.)?((?:SUBTOTAL|AGGREGATE|SUM)\([^()]*\))(?:(?:,[^(),]*)?\))*$/i;
var MAX_MERGES = 1e6;
async function* sheetRows(input, book, sheet) {
  const batch = [];
  let row = { line: 0, cells: [] };
  let cell = { type: "n", style: 0 };
  let [column, characters] = [-1, 0];
  const shared = /* @__PURE__ */ new Map();
  let sharedAs;
  const count = (text) => {
    if ((characters += text.length) <= MAX_RECORD_CHARACTERS) return text;
    const message = `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`;
    throw refusal(input, message, void 0, row.line);
  };
  const visitor = {
    open(name, { r: place, t: type = "n", s: style = 0, si }, parent) {
      if (name === "row" && parent === "sheetData") {
        const line = place === void 0 ? row.line + 1 : Number(place);
        if (!(line > row.line)) throw new Error(`row ${place} is out of order`);
        [row, column, characters] = [{ line, cells: [] }, -1, 0];
      } else if (name === "c" && parent === "row") {
        column = place === void 0 ? column + 1 : columnOf(place);
        if (column < 0 || column >= SHEET_COLUMNS || row.cells[column])
          throw new Error(`cell ${place} is out of place`);
        cell = { type, style: Number(style) };
      } else if (name === "f") sharedAs = si;
    },
    close(name, text, parent) {
      if (name === "v" && parent === "c") cell.value = text;
      else if (name === "f" && parent === "c") {
        cell.formula = text;
        const first = text === "" && sharedAs !== void 0 ? shared.get(sharedAs) : void 0;
        const formula = first ? movedRight(first.formula, column - first.column) : sumIn(text, sheet);
        if (formula === void 0) return;
        if (!first && sharedAs !== void 0) shared.set(sharedAs, { formula, column });
        (row.sums ??= /* @__PURE__ */ new Map()).set(column, formula);
      } else if (name === "t") cell.inline = (cell.inline ?? "") + count(text);
      else if (name === "c" && parent === "row") {
        const read = readCell(cell, book);
        if (read && (cell.type === "inlineStr" ? read.text : count(read.text)) !== "") row.cells[column] = read;
      } else if (name === "row" && parent === "sheetData" && row.cells.length > 0) batch.push(row);
    }
  };
  for await (const member of fileOf(input, sheet))
    for await (const _ of walkXml(input, member, visitor)) yield batch.splice(0);
}
async function mergesIn(input, sheet) {
  const merges = [];
  const pattern = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["'](([A-Z]+)(\d+):([A-Z]+)(\d+))["'][^<>]*>/g;
  let rest = "";
  for await (const member of fileOf(input, sheet)) {
    for await (const chunk of member.chunks()) {
      const text = rest + chunk.toString("latin1");
      for (const [, name = "", left = "", top, right = "", bottom] of text.includes("mergeCell") ? text.matchAll(pattern) : []) {
        merges.push({ name, top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) });
      }
      if (merges.length > MAX_MERGES) throw refusal(input, `it has over ${formatCount(MAX_MERGES)} merged cells`);
      rest = text.slice(text.lastIndexOf(">") + 1).slice(-1e3);
    }
  }
  return merges.sort((a, b) => a.top - b.top);
}
async function* fileOf(input, sheet) {
  const { members, close } = await openZip(input);
  try {
    const member = members.find(({ name }) => name === sheet.member);
    if (!member) throw refusal(input, "the workbook changed while it was read", "Run again.");
    yield member;
  } finally {
    close();
  }
}
function sumIn(formula, { name }) {
  const isOwn = (sheet) => sheet === name || sheet === `'${name.replaceAll("'", "''")}'`;
  const local = formula.replace(
    /(?<=[(,] ?)('(?:[^']|'')+'|[^(),' !]+)!/g,
    (all, sheet) => isOwn(sheet) ? "" : all
  );
  return ADDS_UP.exec(local)?.[1];
}
function movedRight(formula, by) {
  return formula.replace(
    /(?<![$\w])[A-Z]{1,3}(?=\$?\d)/g,
    (letters) => columnLetters(Math.max(0, columnOf(letters) + by))
  );
}
function columnOf(place) {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) > 64; at++) column = column * 26 + (place.charCodeAt(at) & 31);
  return column - 1;
}
function columnLetters(column) {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + column % 26);
}

// runner/sources/workbook/totals.ts
function tableTotalsIn(input, sheet) {
  return withZip(input, async (members) => {
    const own = members.find(({ name }) => name === sheet.member);
    const totals = [];
    for (const { kind, member } of own ? await linksOf(input, own, members) : []) {
      await readXml(input, kind === "table" ? member : void 0, {
        open(name, { ref = "", totalsRowCount: count }) {
          const [, left, right = "", line] = /^([A-Z]+)\d+:([A-Z]+)(\d+)$/.exec(ref.replaceAll("$", "")) ?? [];
          if (name === "table" && left && Number(count) > 0)
            totals.push({ line: Number(line), left: columnOf(left), right: columnOf(right) });
        }
      });
    }
    return totals;
  });
}
function totalFinder(input, header, tables) {
  const { total_line: totals } = input.options;
  const say = (message, line) => {
    const hint = `Set \`total_line\` ${input.optionsAt}: to skip to leave them out, or to keep to load them.`;
    if (totals === void 0) input.warn({ message, place: { file: input.file, line }, hint });
  };
  return ({ line, cells, sums }) => {
    if (totals === "keep") return false;
    const ranges = tables.filter((table) => table.line === line);
    const adding = ranges.length > 0 ? [] : [...sums ?? []].filter(([at, formula]) => at < header.names.length && addsOwnColumn(formula, at, header));
    if (ranges.length + adding.length === 0) return false;
    const isMarked = ranges.length > 0 || adding.some(([, formula]) => !/^SUM\(/i.test(formula));
    say(
      isMarked ? MARKED_TOTALS : "rows of totals that add up their column with SUM are read as rows, so sums may count things twice",
      line
    );
    if (!isMarked && totals !== "skip") return false;
    const isBeside = (at) => ranges.every(({ left, right }) => at < left || at > right);
    if (ranges.length === 0 || !header.written.some((name, at) => name && cells[at] && isBeside(at))) return true;
    for (const { left, right } of ranges) cells.fill(void 0, left, right + 1);
    return false;
  };
}
function addsOwnColumn(formula, at, { written }) {
  const inner = formula.slice(formula.indexOf("(") + 1, -1);
  const named = /^[\d, ]*[\w.]*\[([^[\]@]+)\]$/.exec(inner)?.[1];
  if (named !== void 0) return nameKey(named) === nameKey(written[at] ?? "");
  const ranges = inner.split(",").map((part) => part.trim()).filter((part) => !/^\d+$/.test(part));
  const isOwn = (range) => {
    const [, left, fixedTop, right = left, fixedBottom = fixedTop] = /^\$?([A-Z]+)(\$?)\d+(?::\$?([A-Z]+)(\$?)\d+)?$/.exec(range) ?? [];
    const runs = fixedTop !== fixedBottom && /^\s*(10)?[234]\s*,/.test(inner);
    return left !== void 0 && left === right && columnOf(left) === at && !runs;
  };
  return ranges.length > 0 && ranges.every(isOwn);
}

// runner/sources/workbook/table.ts
async function openSheet(file, columns) {
  const book = await readBook(file);
  const sheet = await chooseSheet(file, book);
  const input = { ...file, file: `${file.file}[${sheet.name}]` };
  const merges = await mergesIn(input, sheet);
  const tables = await tableTotalsIn(input, sheet);
  const least = columns.length > 0 ? Math.min(MAX_COLUMNS, widthByPlace(columns)) : await widthOf(input, book, sheet);
  const header = headerOf(input, await firstRows(input, book, sheet, 2 * MAX_TITLE_ROWS), least, merges, columns);
  const below = merges.filter(({ top }) => top > header.line);
  async function* records() {
    const spread = mergeSpreader(input, below, header.names.length);
    const findTotal = totalFinder(input, header, tables);
    const told = new Set(header.names.map((_, at) => at).filter((at) => !header.unclaimed.includes(at)));
    for await (const batch of sheetRows(input, book, sheet)) {
      yield batch.flatMap((row) => {
        if (row.line <= header.line) return [];
        const isTotal = findTotal(row);
        if (!isTotal) spread(row);
        const { line, cells } = row;
        cells.forEach((cell, at) => {
          if (!isTotal && cell?.text.trim() && told.size < told.add(at).size) tellOfUnnamed(input, header, at, line);
        });
        const values = header.names.map((_, at) => cells[at]?.text ?? "");
        return [{ line, cells, values, fields: values, isTotal }];
      });
    }
  }
  const rows = () => rowsBelow(input, header, records(), (record) => record);
  return { input, table: { names: header.names, header, padded: true, decimalPoint: "unknown", rows } };
}
async function widthOf(input, book, sheet) {
  let width = 0;
  for await (const batch of sheetRows(input, book, sheet))
    for (const { cells } of batch) width = Math.max(width, cells.length);
  return width;
}
async function sheetsIn(input, book) {
  const sheets = [];
  for (const sheet of book.sheets) if ((await firstRows(input, book, sheet, 1)).length > 0) sheets.push(sheet);
  return sheets;
}
async function chooseSheet(input, book) {
  const visible = { ...book, sheets: book.sheets.filter(({ hidden }) => !hidden) };
  const [name, ...others] = input.options.sheet === void 0 ? (await sheetsIn(input, visible)).map((each) => each.name) : [input.options.sheet];
  if (name === void 0) throw refusal(input, "the workbook is empty, or all its sheets are hidden");
  if (others.length > 0) {
    const message = `the workbook has several sheets: ${listSome([name, ...others], 25)}`;
    throw refusal(input, message, `Set \`sheet\` ${input.optionsAt} to one of them.`);
  }
  const sheet = book.sheets.find((each) => each.name === name) ?? book.sheets.find((each) => foldedName(each.name) === foldedName(name));
  if (sheet) return sheet;
  const names = book.sheets.map((each) => each.name);
  throw refusal(
    input,
    `the workbook has no sheet ${quoted(name)}`,
    didYouMean(name, names) ?? `It has: ${listSome(names, 25)}.`
  );
}
async function firstRows(input, book, sheet, count) {
  const rows = [];
  for await (const batch of sheetRows(input, book, sheet)) {
    const filled = batch.filter(({ cells }) => cells.some((cell) => cell?.text.trim()));
    if (rows.push(...filled.filter(({ line }) => count === 1 || line + 1 >= (input.options.header_line ?? 0))) >= count)
      break;
  }
  return rows.slice(0, count);
}
function headerOf(input, rows, leastWidth, merges, columns) {
  const width = Math.max(
    leastWidth,
    input.options.header_line === 0 ? columns.length : 0,
    ...rows.map(({ cells }) => cells.length)
  );
  const head = rows.map(({ line, cells }) => {
    const names = Array.from({ length: width }, (_, at) => cells[at]?.text ?? "");
    return { delimiter: " ", line, lastLine: line, names };
  });
  const isWide = ({ left, right }) => right > left;
  const upper = head.filter(({ line, names }, i) => {
    const own = merges.filter(({ top }) => top === line);
    const [next, tall] = [head[i + 1], own.filter(({ bottom }) => bottom === line + 1)];
    const isTier = tall.length > 0 && own.some((merge) => isWide(merge) && merge.bottom === line);
    if (!isTier || next?.line !== line + 1 || [line, 0].includes(input.options.header_line ?? -1)) return false;
    for (const { left } of tall) next.names[left] ||= names[left] ?? "";
    return true;
  });
  return headerAmong(
    input,
    head.filter((row) => !upper.includes(row) && row.line >= (input.options.header_line ?? 0)),
    columns
  );
}
function mergeSpreader(input, merges, width) {
  const { merged_cells: mode } = input.options;
  let next = 0;
  let open = [];
  return ({ line, cells }) => {
    if (mode === "empty") return;
    for (let merge = merges[next]; merge && merge.top <= line; merge = merges[++next]) {
      const cell = merge.top === line ? cells[merge.left] : void 0;
      if (cell && merge.left < width) open.push({ merge, cell });
    }
    open = open.filter(({ merge }) => merge.bottom >= line);
    for (const { merge, cell } of open) {
      if (mode === "fill") for (let at = merge.left; at <= Math.min(merge.right, width - 1); at++) cells[at] = cell;
      else {
        input.warn({
          message: "of cells that are merged, only the first is read as their value, and the others as empty",
          place: { file: input.file, line },
          hint: `The first are ${merge.name}. Set \`merged_cells\` ${input.optionsAt}: to fill, to repeat the value, or to empty.`
        });
      }
    }
  };
}
export {
  openSheet,
  sheetsIn
};
