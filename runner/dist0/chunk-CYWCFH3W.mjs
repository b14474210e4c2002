import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/base/time.ts
var UNIT_MS = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
function parseAge(text) {
  const match = /^(\d+(?:\.\d+)?)\s*([smhdw])$/.exec(text.trim());
  return match ? Number(match[1]) * UNIT_MS[match[2]] : void 0;
}
function parseMoment(text, flag) {
  const age = parseAge(text);
  if (age !== void 0) return Date.now() - age;
  const [, day, time = "00:00", zone = "Z"] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?\s*(Z|UTC|[-+]\d\d(?::?\d\d)?)?$/.exec(text.trim()) ?? [];
  const offset = zone === "UTC" ? "Z" : zone.replace(/^([-+]\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
  const moment = Date.parse(`${day}T${time}${offset}`);
  if (!Number.isNaN(moment) && (/* @__PURE__ */ new Date(`${day}T00:00Z`)).toISOString().startsWith(day ?? "")) return moment;
  throw new UsageError({
    message: `${flag}: "${text}" is not a time`,
    hint: 'Write 2024-03-01, "2024-03-01 14:30" (UTC) or an age such as 30d or 2h.'
  });
}
function formatMoment(moment) {
  return new Date(moment).toISOString();
}
function formatAge(seconds) {
  const [size, unit] = [
    [86400, "d"],
    [3600, "h"],
    [60, "m"]
  ].find(([each]) => Math.abs(seconds) >= each) ?? [1, "s"];
  return `${Math.trunc(seconds / size)}${unit}`;
}

export {
  parseAge,
  parseMoment,
  formatMoment,
  formatAge
};
