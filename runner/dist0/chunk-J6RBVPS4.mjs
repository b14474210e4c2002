import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/lexer.ts
var LETTER = String.raw`\w\u0080-\uffff`;
var doubling = (quote) => `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}(?!${quote})`;
var escaping = (quote) => String.raw`${quote}[^${quote}\\]*(?:(?:\\[^]|${quote}${quote})[^${quote}\\]*)*${quote}(?!${quote})`;
var DOLLARS = String.raw`\$(?:(?!\d)[${LETTER}]+)?\$`;
var OWN_FORMS = {
  duckdb: [
    ["comment", String.raw`--[^\n\r]*`],
    ["text", String.raw`[eE]${escaping("'")}|${doubling("'")}|(${DOLLARS})[^]*?\1`],
    ["name", doubling('"')],
    ["text", `(?:[eE]?'|${DOLLARS})[^]*`, "unclosed"],
    ["name", '"[^]*', "unclosed"]
  ],
  spark: [
    ["comment", String.raw`--(?:\\\n|[^\n\r])*`],
    // A hint looks like a comment, and changes the plan.
    ["mark", String.raw`/\*\+[^]*?\*/`],
    ["text", `[rR](?:'[^']*'|"[^"]*")|${escaping("'")}|${escaping('"')}`],
    ["name", doubling("`")],
    ["text", "['\"`][^]*", "unclosed"]
  ]
};
var [DUCKDB, SPARK] = [lexerOf(OWN_FORMS.duckdb), lexerOf(OWN_FORMS.spark)];
function lexerOf(own) {
  const forms = [
    ["space", String.raw`[ \t\n\r\f]+`],
    ...own,
    ["comment", String.raw`/\*`],
    ["word", String.raw`\d+\.\d*\w*|\.\d\w*|[${LETTER}$]+`],
    ["mark", "[<>=!|&:~^@]+|[^]"]
  ];
  return forms.map(([kind, source, unclosed]) => ({ kind, pattern: new RegExp(source, "y"), unclosed: !!unclosed }));
}
function tokenize(sql, dialect = "duckdb") {
  const forms = dialect === "spark" ? SPARK : DUCKDB;
  const tokens = [];
  for (let start = 0; start < sql.length; ) {
    for (const { kind, pattern, unclosed } of forms) {
      pattern.lastIndex = start;
      if (!pattern.test(sql)) continue;
      const closes = kind === "comment" && sql[start] === "/" ? endOfComment(sql, start) : pattern.lastIndex;
      const end = closes ?? sql.length;
      tokens.push({ kind, text: sql.slice(start, end), start, end, unclosed: unclosed || closes === void 0 });
      start = end;
      break;
    }
  }
  return tokens;
}
function isCode({ kind }) {
  return kind !== "space" && kind !== "comment";
}
function codeIn(sql) {
  return tokenize(sql).filter(isCode).map(({ kind, text, start, end, unclosed }) => ({ kind, text, start, end, unclosed, word: text.toLowerCase() }));
}
function withoutClosingSemicolon(sql, dialect) {
  const last = sql.includes(";") ? tokenize(sql, dialect).findLast(isCode) : void 0;
  return last?.text === ";" ? sql.slice(0, last.start) + sql.slice(last.end) : sql;
}
function endOfComment(sql, start) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return void 0;
}

export {
  tokenize,
  isCode,
  codeIn,
  withoutClosingSemicolon
};
