import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  CUT_OFF,
  CUT_OFF_HINT,
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  isJsonLines
} from "./chunk-CV2IGT7G.mjs";
import {
  NOT_WESTERN
} from "./chunk-SZUQYYFM.mjs";
import {
  codeOf,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/sources/formats/text.ts
import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
var CHUNK_BYTES = 1 << 16;
function firstBytes(path, count, from = 0) {
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(count);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, count, from));
  } finally {
    closeSync(descriptor);
  }
}
function lastBytes(path, count) {
  return firstBytes(path, count, Math.max(0, statSync(path).size - count));
}
function isGzip(path) {
  return firstBytes(path, 2).toString("hex") === "1f8b";
}
function isDatabase(path) {
  return firstBytes(path, 4, 8).toString("latin1") === "DUCK" && firstBytes(path, 32, 12).includes(0);
}
function isSqlite(path) {
  return firstBytes(path, 16).toString("latin1") === "SQLite format 3\0";
}
var IMPOSTORS = [
  [
    /^(ï»¿)?\s*<(!doctype|html|head|body|\?xml)/i,
    "a web page",
    "It may be the error page of a failed download. Get the file again."
  ],
  [
    new RegExp("^PK\\p{Cc}{2}", "u"),
    "a zip archive or an Excel workbook",
    "Give it the ending .zip or .xlsx, if it is one. Save any other kind of workbook as .xlsx."
  ],
  [
    new RegExp("^\xD0\xCF\\p{Cc}\xE0", "u"),
    "an Excel workbook in the old .xls format, or with a password",
    "Save it as .xlsx or CSV, with no password."
  ],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "Run `git lfs pull`."]
];
function checkIsData(input) {
  const head = firstBytes(input.path, 256).toString("latin1");
  if (head === "" && !isJsonLines(input.file)) throw refusal(input, "the file is empty", CUT_OFF_HINT);
  if (/\.(zip|xls[xm])$/i.test(input.file) && head.startsWith("PK")) return;
  for (const [start, kind, hint] of IMPOSTORS) if (start.test(head)) throw refusal(input, `this file is ${kind}`, hint);
}
async function* readText(input) {
  let decode;
  let afterReturn = false;
  let start = true;
  let line = 1;
  const tidy = (piece) => {
    const text = piece.slice(afterReturn && piece[0] === "\n" || start && piece[0] === "\uFEFF" ? 1 : 0);
    if (piece !== "") [start, afterReturn] = [false, piece.endsWith("\r")];
    const tidied = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    for (let at = tidied.indexOf("\n"); at >= 0; at = tidied.indexOf("\n", at + 1)) line++;
    return tidied;
  };
  const lineAfter = (before) => {
    tidy(before);
    return line;
  };
  try {
    for await (const chunk of readBytes(input)) yield tidy((decode ??= decoderFor(input, chunk, lineAfter))(chunk));
    if (decode) yield tidy(decode());
  } catch (error) {
    if (codeOf(error) !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    throw refusal(input, `${CUT_OFF}, or is not text in one encoding`, "Save it again as UTF-8.");
  }
}
async function* readBytes(input) {
  const file = createReadStream(input.path, { highWaterMark: CHUNK_BYTES });
  try {
    yield* isGzip(input.path) ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {
    }) : file;
  } catch (error) {
    const code = codeOf(error);
    if (code === "Z_BUF_ERROR") throw refusal(input, `${CUT_OFF}: its gzip data ends early`, CUT_OFF_HINT);
    throw code?.startsWith("Z_") ? refusal(input, `its gzip data is damaged: ${messageOf(error)}`, CUT_OFF_HINT) : error;
  }
}
function markedEncoding(input, head) {
  const start = head.subarray(0, 4).toString("hex");
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw refusal(input, "the file is UTF-32, or not text", "Save it as UTF-8.");
  }
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  if (/^(feff|00)/.test(start)) return "utf-16be";
  return start.startsWith("efbbbf") ? void 0 : input.options.encoding;
}
function looksUtf8(bytes) {
  return !isAscii(bytes) && isUtf8(bytes);
}
function decoderFor(input, head, lineAfter) {
  const encoding = markedEncoding(input, head);
  if (encoding === void 0) return utf8OrWindows(input, lineAfter);
  const decoder = new TextDecoder(encoding, { fatal: true });
  const isDeclaredOther = !decoder.encoding.startsWith("utf-");
  return (bytes) => {
    if (isDeclaredOther && bytes && looksUtf8(bytes)) {
      input.warn({
        message: `the file looks like UTF-8, and is read as ${encoding}, so its accents may come out wrong`,
        place: { file: input.file },
        hint: `Remove \`encoding\` ${input.optionsAt}, or save this file with a byte-order mark.`
      });
    }
    return decoder.decode(bytes, { stream: bytes !== void 0 });
  };
}
function utf8OrWindows(input, lineAfter) {
  const windows = new TextDecoder("windows-1252");
  const decodeLine = (line, before) => {
    if (isUtf8(line)) return line.toString();
    const bytes = line.toString("latin1");
    const at = bytes.search(NOT_WESTERN);
    if (at >= 0) {
      const message = `the text ${quoted(bytes.slice(Math.max(0, at - 20), at + 20))} is neither UTF-8 nor Windows-1252`;
      throw refusal(
        input,
        message,
        `Save the file as UTF-8, or set \`encoding\` ${input.optionsAt}.`,
        lineAfter(before)
      );
    }
    input.warn({
      message: "the file is not UTF-8, and is read as Windows-1252",
      place: { file: input.file },
      hint: `If accents come out wrong, set \`encoding\` ${input.optionsAt}.`
    });
    return windows.decode(line, { stream: true });
  };
  let held = Buffer.alloc(0);
  return (next) => {
    const bytes = next ? Buffer.concat([held, next]) : held;
    let end = bytes.length;
    for (let back = 1; next && back <= 3; back++) {
      if ((bytes.at(-back) ?? 0) >= 192) end = bytes.length - back;
    }
    held = bytes.subarray(end);
    const whole = bytes.subarray(0, end);
    if (isUtf8(whole)) return whole.toString();
    const text = whole.toString("latin1");
    return text.replace(/[^\r\n]+/g, (line, at) => decodeLine(Buffer.from(line, "latin1"), text.slice(0, at)));
  };
}

export {
  firstBytes,
  lastBytes,
  isGzip,
  isDatabase,
  isSqlite,
  checkIsData,
  readText,
  readBytes,
  markedEncoding,
  looksUtf8
};
