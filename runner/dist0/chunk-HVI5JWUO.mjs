import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  readNumber
} from "./chunk-LAM5JUCN.mjs";

// runner/python/syntax.ts
import { createRequire } from "node:module";
var PUNCTUATION = /^([()[\]{},]|Comment)$/;
var ESCAPES = {
  "\n": "",
  n: "\n",
  r: "\r",
  t: "	",
  "\\": "\\",
  "'": "'",
  '"': '"'
};
function readPython(text) {
  const { parser } = createRequire(import.meta.url)("@lezer/python");
  const [calls, imports] = [[], []];
  let [line, counted] = [1, 0];
  parser.parse(text).iterate({
    enter: ({ name, node }) => {
      if (name === "ImportStatement") imports.push(...importsOf(node, text));
      const callee = name === "ArgList" && node.parent?.name === "CallExpression" ? node.parent.firstChild : null;
      if (!callee) return;
      for (; counted < node.from; counted++) if (text[counted] === "\n") line++;
      calls.push({ name: nameOf(callee, text), line, start: callee.from, end: node.to, ...argumentsOf(node, text) });
    }
  });
  return { calls, imports };
}
function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
function itemsOf(node) {
  const items = [[]];
  for (const child of childrenOf(node)) {
    if (child.name === ",") items.push([]);
    else if (!PUNCTUATION.test(child.name)) items.at(-1)?.push(child);
  }
  return items.filter((item) => item.length > 0);
}
function nameOf(node, text) {
  if (node.name === "VariableName" || node.name === "PropertyName") return text.slice(node.from, node.to);
  const { firstChild: owner, lastChild: member } = node;
  return owner && member?.name === "PropertyName" ? `${nameOf(owner, text)}.${nameOf(member, text)}` : "";
}
function argumentsOf(list, text) {
  const [values, named] = [[], []];
  for (const item of itemsOf(list)) {
    const [key, sign, ...value] = item;
    if (key && sign?.name === "AssignOp") named.push([nameOf(key, text), literalOf(value, text)]);
    else values.push(literalOf(item, text));
  }
  const spans = itemsOf(list).map((item) => ({
    name: item[0] && item[1]?.name === "AssignOp" ? nameOf(item[0], text) : void 0,
    start: item[0]?.from ?? 0,
    end: item.at(-1)?.to ?? 0
  }));
  return { values, named: Object.fromEntries(named), spans };
}
function literalOf([node, another], text) {
  if (!node || another) return void 0;
  const written = text.slice(node.from, node.to);
  const whole = (parts) => parts.includes(void 0) ? void 0 : parts;
  switch (node.name) {
    case "None":
      return null;
    case "Boolean":
      return written === "True";
    case "Number":
    case "UnaryExpression":
      return /^-?[\d_]*\.?\d[\d_]*(e[-+]?\d+)?$/i.test(written) ? readNumber(written.replaceAll("_", "")) : void 0;
    case "String":
      return textOf(written);
    case "ContinuedString":
      return whole((itemsOf(node)[0] ?? []).map((part) => literalOf([part], text)))?.join("");
    case "ParenthesizedExpression":
      return literalOf(itemsOf(node)[0] ?? [], text);
    case "ArrayExpression":
    case "TupleExpression":
      return whole(itemsOf(node).map((item) => literalOf(item, text)));
    case "DictionaryExpression": {
      const pairs = itemsOf(node).map(
        (item) => whole([literalOf(item.slice(0, 1), text), literalOf(item.slice(2), text)])
      );
      return whole(pairs) && Object.fromEntries(pairs);
    }
    default:
      return void 0;
  }
}
function textOf(written) {
  const [, prefix = "", , body] = /^([ru]?)("""|'''|"|')([^]*)\2$/i.exec(written) ?? [];
  if (/r/i.test(prefix)) return body;
  return body?.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g,
    (all, code) => code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : ESCAPES[code] ?? all
  );
}
function importsOf(statement, text) {
  const words = childrenOf(statement).map(({ name, from: from2, to }) => name === "Comment" ? "" : text.slice(from2, to));
  const at = words.indexOf("import");
  const from = words.slice(1, Math.max(1, at)).join("");
  const names = words.slice(at + 1).join(" ").split(",").map((item) => item.replace(/ as .*|[\s()*]/g, "")).filter(Boolean);
  return from === "" ? names : [from, ...names.map((name) => from.endsWith(".") ? from + name : `${from}.${name}`)];
}

export {
  readPython
};
