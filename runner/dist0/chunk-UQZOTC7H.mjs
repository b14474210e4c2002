import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/sources/formats/input.ts
var ROW = "__row";
function forColumn(input, { nullValues }) {
  if (!nullValues) return input;
  return {
    ...input,
    options: { ...input.options, null_values: [...input.options.null_values ?? [], ...nullValues] }
  };
}
function refusal(input, message, hint, line) {
  return new Failure({ message, place: { file: input.file, line }, hint });
}
function withoutTrace(message) {
  return message.split(/\n|\\n|Stack Trace/)[0]?.trim() ?? "";
}
var CUT_OFF = "the file is cut off";
var CUT_OFF_HINT = "Download or export the file again.";
function quoted(value) {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}\u2026` : value);
}
function collectWarnings() {
  const warnings = [];
  const warn = (problem) => {
    if (!warnings.some(({ message }) => message === problem.message)) warnings.push(problem);
  };
  return { warnings, warn };
}

export {
  ROW,
  forColumn,
  refusal,
  withoutTrace,
  CUT_OFF,
  CUT_OFF_HINT,
  quoted,
  collectWarnings
};
