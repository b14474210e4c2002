import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  paint,
  printable
} from "./chunk-RTBULPRQ.mjs";
import {
  decodeText
} from "./chunk-SZUQYYFM.mjs";
import {
  describePlace
} from "./chunk-PHN4RM34.mjs";

// runner/report/problems.ts
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
var LONGEST_FRAME = 160;
function formatProblem(screen, kind, problem, root) {
  const { message, place, hint } = problem;
  const [first = "", ...rest] = message.split("\n").map(printable);
  const head = [
    paint(screen, kind === "error" ? "red" : "yellow", kind),
    place && paint(screen, "cyan", printable(describePlace(place))),
    first
  ];
  return [
    head.filter(Boolean).join("  "),
    ...rest,
    ...frame(screen, place, root),
    ...hint?.split("\n").map(printable) ?? []
  ];
}
function frame(screen, place, root) {
  const text = sourceLine(place, root);
  return text ? [`${paint(screen, "dim", `${String(place?.line).padStart(4)} |`)} ${text}`] : [];
}
function sourceLine(place, root) {
  if (place?.line === void 0 || root === void 0 || !/(?<!^profiles)\.(sql|py|ya?ml)$/i.test(place.file))
    return void 0;
  try {
    const text = decodeText(readFileSync(resolve(root, place.file)), place.file).split("\n")[place.line - 1] ?? "";
    return printable(text.trimEnd().replaceAll("	", "    ")).slice(0, LONGEST_FRAME);
  } catch {
    return void 0;
  }
}

export {
  formatProblem,
  frame,
  sourceLine
};
