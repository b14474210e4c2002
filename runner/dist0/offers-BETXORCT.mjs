import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  namesOf
} from "./chunk-QH3XDN7V.mjs";
import "./chunk-CGVSC4S6.mjs";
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
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/cli/offers.ts
var KINDS = {
  "--select": "selectors",
  "--exclude": "selectors",
  "--target": "targets",
  "--branch": "branches",
  drop: "branches",
  show: "nodes",
  history: "tables",
  diff: "tables",
  restore: "tables",
  erase: "tables"
};
async function offersFor(words, program) {
  const typed = words.at(-1) ?? "";
  const optionsOf = (command2) => command2 ? [...command2.options, ...optionsOf(command2.parent)] : [];
  const find = (flag2) => optionsOf(command).find(({ long, short }) => flag2 === long || flag2 === short);
  const given = {};
  let [command, operands] = [program, 0];
  let option;
  for (const word of words.slice(0, -1).flatMap((each) => /^--[\w-]+=/.test(each) ? each.split(/=(.*)/s, 2) : each)) {
    const below = command.commands.find((each) => each.name() === word);
    if (word.startsWith("-")) option = find(word)?.required ? find(word) : void 0;
    else if (option) [given[option.attributeName()], option] = [word, option.variadic ? option : void 0];
    else if (below) command = below;
    else operands++;
  }
  const where = { projectDir: given.projectDir, target: given.target, warehouse: given.warehouse };
  const valuesFor = async (name = "", choices) => {
    const kind = Object.hasOwn(KINDS, name) ? KINDS[name] : void 0;
    return choices ?? (kind ? namesOf(where, kind).catch(() => []) : []);
  };
  const [, flag = "", operators = ""] = /^(--[\w-]+=)?(.*,|)/s.exec(typed) ?? [];
  if (flag) option = find(flag.slice(0, -1));
  const offers = async () => {
    if (typed.startsWith("-") && !flag) return [...optionsOf(command).flatMap(({ long }) => long ?? []), "--help"];
    if (option) {
      const start = flag + operators + (/^(@|\d*\+)?/.exec(typed.slice(flag.length + operators.length))?.[0] ?? "");
      return (await valuesFor(option.long, option.argChoices)).map((value) => start + value);
    }
    if (command.commands.length > 0)
      return command.createHelp().visibleCommands(command).map((each) => each.name());
    return operands > 0 ? [] : valuesFor(command.name(), command.registeredArguments[0]?.argChoices);
  };
  return [...new Set(await offers())].filter((offer) => offer.startsWith(typed) && !new RegExp("\\p{Cc}", "u").test(offer)).sort();
}
export {
  offersFor
};
