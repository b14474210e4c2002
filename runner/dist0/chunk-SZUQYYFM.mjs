import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/base/text.ts
import { isUtf8 } from "node:buffer";
var NOT_WESTERN = /[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|\x83.\x83|[\xc2\xc3][\x80-\xbf]|\xe2\x80/;
function decodeText(bytes, file) {
  return decode(bytes, file).replace(/\r\n?/g, "\n");
}
function decode(bytes, file) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first !== 0 && second === 0)
    return new TextDecoder("utf-16le").decode(bytes);
  if (first === 254 && second === 255 || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  if (lines.some((line) => NOT_WESTERN.test(line))) {
    const place = { file, line: lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1 };
    throw new UsageError({ message: "this text is neither UTF-8 nor Windows-1252", place, hint: "Save it as UTF-8." });
  }
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

export {
  NOT_WESTERN,
  decodeText
};
