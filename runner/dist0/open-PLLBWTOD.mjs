import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  TEXT,
  checkArgument,
  checkOptions,
  perform,
  wholeNumber
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/open.ts
import { resolve } from "node:path";
var RULES = {
  target: TEXT,
  branch: TEXT,
  raw: TEXT,
  warehouse: TEXT,
  wait: wholeNumber(0),
  vars: { expected: "a plain object", allows: isPlainObject }
};
async function locate(folder, options) {
  checkArgument("folder", folder, TEXT);
  checkOptions(options, RULES);
  const where = {
    ...options,
    projectDir: resolve(folder),
    raw: pinned(options.raw),
    warehouse: pinned(options.warehouse),
    vars: options.vars && copyOf(options.vars, "vars", [])
  };
  return perform(where, {}, {}, (call) => call.withTarget(async () => where));
}
function pinned(location) {
  return !location || /^(\w{2,}:\/\/|~($|[/\\]))/.test(location) ? location : resolve(location);
}
function copyOf(value, path, above) {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (above.includes(value)) throw new UsageError({ message: `${path} contains itself` });
  const inside = [...above, value];
  if (Array.isArray(value)) return Array.from(value, (item, i) => copyOf(item, `${path}[${i}]`, inside));
  if (!isPlainObject(value)) {
    const hint = "Give a text, a finite number, true, false, null, or a list or plain object of those.";
    throw new UsageError({ message: `${path} is not a value that JSON can hold`, hint });
  }
  const entries = Object.entries(value).filter(([, item]) => item !== void 0);
  return Object.fromEntries(entries.map(([name, item]) => [name, copyOf(item, `${path}.${name}`, inside)]));
}
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
export {
  locate
};
