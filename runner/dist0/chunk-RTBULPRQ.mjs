import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/report/style.ts
import { createRequire } from "node:module";
var PLAIN = { isTerminal: false, width: Infinity, write: () => void 0 };
function paint(screen, tint, text) {
  return text === "" || !screen.tints ? text : screen.tints[tint](text);
}
function printable(text) {
  return text.replace(new RegExp("\\p{Cc}", "gu"), (character) => {
    const named = { "\n": "\\n", "\r": "\\r", "	": "\\t" }[character];
    return named ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}
function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  return createRequire(import.meta.url)("string-width").default(text);
}
function padded(text, width, side = "padEnd") {
  return text[side](width + text.length - widthOf(text));
}
function shellWord(text) {
  return /^[\w./:=@+,-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

export {
  PLAIN,
  paint,
  printable,
  widthOf,
  padded,
  shellWord
};
