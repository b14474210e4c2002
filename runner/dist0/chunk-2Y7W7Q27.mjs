import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";

// runner/base/sql-paths.ts
var READER = /^(read_(csv|parquet|(nd)?json|text|blob|xlsx|duckdb)\w*|parquet_(scan|schema|\w*metadata)|sniff_csv|glob)$/;
var FILE_NAME = /\.(csv|tsv|parquet|json|jsonl|ndjson|xlsx|db|duckdb)(\.gz|\.zst)?$/i;
var MAY_READ = /read_|parquet|sniff_csv|glob|\.([ct]sv|(nd)?json|xlsx|(duck)?db)/i;
var NOT_RELATIVE = /^([/\\~]|[A-Za-z]:[/\\]|\w+:\/\/)/;
var ENDS_FROM = /^(select|values|with|where|group|having|qualify|window|order|limit|union|except|intersect|;)$/;
var TAKES_TABLE = /^((un)?pivot(_wider|_longer)?|describe|summarize|table)$/;
var FROM_VALUE = /^(extract|trim|substring|overlay)$/;
function findFileReads(sql) {
  if (!MAY_READ.test(sql)) return [];
  const tokens = tokensOf(sql);
  const reads = [];
  const outer = [];
  let level = { opener: "", inFrom: false };
  let tableIsNext = false;
  for (const [i, token] of tokens.entries()) {
    const [before = "", last = "", next = ""] = [i - 2, i - 1, i + 1].map((at) => tokens[at]?.word);
    const word = last === "." || last === "as" ? token.word.replace(/^\w+$/, "") : token.word;
    const isTable = tableIsNext;
    tableIsNext = false;
    if (/^[([{]$/.test(word)) {
      outer.push(level);
      tableIsNext = isTable && word === "(";
      level = { opener: last, inFrom: tableIsNext };
    } else if (/^[)\]}]$/.test(word)) level = outer.pop() ?? level;
    else if (word === "from") {
      const compares = last === "distinct" && (before === "is" || before === "not");
      if (!compares && !FROM_VALUE.test(level.opener)) tableIsNext = level.inFrom = true;
    } else if (word === "join" || word === "," && level.inFrom || word === "lateral" && isTable) tableIsNext = true;
    else if (ENDS_FROM.test(word)) level.inFrom = false;
    else if (TAKES_TABLE.test(word) && (isTable || !level.inFrom) && !/^(select|,|by)$/.test(last))
      [tableIsNext, level.inFrom] = [next !== "(", false];
    else if (isTable && next === "(" && READER.test(word)) reads.push(...readCall(tokens, i));
    else if (isTable && next !== "(" && next !== ".") {
      const path = textOf(token) ?? token.text.replace(/^"(.*)"$/, (_, name) => name.replaceAll('""', '"'));
      if (FILE_NAME.test(path) && !namesCte(tokens, token)) reads.push({ argument: token, paths: [path] });
    }
  }
  return reads;
}
function isRelativePath(path) {
  return !NOT_RELATIVE.test(path);
}
function anchorPaths(sql, root) {
  const prefix = root.replace(/[/\\]?$/, "/");
  const folder = prefix.replace(/[*?[]/g, "[$&]");
  return findFileReads(sql).filter(({ paths }) => paths?.some(isRelativePath) ?? true).flatMap(({ reader, argument, paths, naming }) => {
    const written = sql.slice(argument.start, argument.end);
    const listed = paths?.map((path) => quoteText(isRelativePath(path) ? folder + path : path)).join(", ");
    const text = listed === void 0 ? anchorValue(written, folder, reader) : written[0] === "[" ? `[${listed}]` : listed;
    const edit = { start: argument.start, end: argument.end, text };
    if (!naming) return [edit];
    const column = quoteName(naming.column);
    const name = `if(starts_with(${column}, ${quoteText(prefix)}), ${column}[${[...prefix].length + 1}:], ${column})`;
    const open = { start: naming.start, end: naming.start, text: `(select * replace (${name} as ${column}) from ` };
    return [open, edit, { start: naming.end, end: naming.end, text: ")" }];
  });
}
function anchorValue(value, folder, reader) {
  const anchor = (path) => `if(regexp_matches(${path}, ${quoteText(NOT_RELATIVE.source)}), '', ${quoteText(folder)}) || ${path}`;
  if (reader === "sniff_csv") return anchor(`(${value})`);
  const json = `to_json(${value})`;
  const list = `from_json(if(json_type(${json}) = 'ARRAY', ${json}, json_array(${json})), '["varchar"]')`;
  return `list_transform(${list}, lambda __path: ${anchor("__path")})`;
}
function readCall(tokens, at) {
  const args = [[]];
  let close = at + 2;
  for (let depth = 0, token = tokens[close]; token; token = tokens[++close]) {
    depth += /^[([{]$/.test(token.word) ? 1 : /^[)\]}]$/.test(token.word) ? -1 : 0;
    if (depth < 0) break;
    if (depth === 0 && token.word === ",") args.push([]);
    else args.at(-1)?.push(token);
  }
  const [given = [], ...options] = args;
  const [name, first, last, end] = [tokens[at], given[0], given.at(-1), tokens[close]?.end];
  if (!name || !first || !last || end === void 0) return [];
  const isList = first.word === "[" && last.word === "]";
  const items = isList ? given.slice(1, -1).filter(({ word }, i) => i % 2 === 0 || word !== ",") : given;
  const paths = items.flatMap((item) => textOf(item) ?? []);
  const isConstant = paths.length === items.length && (isList || paths.length === 1);
  const column = tokens[close + 1]?.word === "with" ? void 0 : namingColumn(name.word, options);
  return [
    {
      reader: name.word,
      argument: { start: first.start, end: last.end },
      paths: isConstant ? paths : void 0,
      naming: column === void 0 ? void 0 : { start: name.start, end, column }
    }
  ];
}
function namingColumn(reader, options) {
  if (reader === "glob") return "file";
  if (reader === "read_text" || reader === "read_blob") return "filename";
  if (/^parquet_(?!scan)/.test(reader)) return "file_name";
  const value = options.find(([name]) => name?.word === "filename")?.at(-1);
  return value && (/^(true|1|filename)$/.test(value.word) ? "filename" : textOf(value));
}
function namesCte(tokens, { word }) {
  return tokens.some(
    (token, i) => token.word === word && tokens[i + 1]?.word === "as" && /^(\(|not|materialized)$/.test(tokens[i + 2]?.word ?? "")
  );
}
function textOf({ text }) {
  if (/^(e'[^\\]*|'[^]*)'$/i.test(text)) return text.slice(text.indexOf("'") + 1, -1).replaceAll("''", "'");
  return /^(\$\w*\$)([^]*)\1$/.exec(text)?.[2];
}
function tokensOf(sql) {
  const tokens = [];
  for (const token of codeIn(sql)) {
    const last = tokens.at(-1);
    const [isPart, text] = [token.kind === "word" || token.text === ".", `${last?.text}${token.text}`];
    if (isPart && last?.kind === "word" && last.end === token.start && sql[token.end] !== '"')
      tokens.splice(-1, 1, { ...last, text, word: text.toLowerCase(), end: token.end });
    else tokens.push(token);
  }
  return tokens;
}

export {
  findFileReads,
  isRelativePath,
  anchorPaths
};
