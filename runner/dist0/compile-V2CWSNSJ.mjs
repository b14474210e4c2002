import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  LIST_RULES,
  describeNode,
  listNodes
} from "./chunk-4R6HFFTB.mjs";
import "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import {
  FLAG,
  TEXT,
  perform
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
import "./chunk-4E7IHXUK.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import {
  writeFileWhole
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-QQBUESVN.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  isModel
} from "./chunk-Q2WLIKIW.mjs";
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

// runner/api/compile.ts
import { join } from "node:path";
function compile(where, options = {}) {
  return perform(where, options, { ...LIST_RULES, output: TEXT, check: FLAG }, async (call) => {
    let upkeeps = /* @__PURE__ */ new Map();
    const selected = await listNodes(call, options, async (workspace, nodes2) => {
      const { checkNodes, describeUpkeeps } = await import("./check-project-T76MRFNH.mjs");
      if (options.check) await checkNodes(workspace, nodes2, call.warn);
      upkeeps = await describeUpkeeps(workspace, nodes2);
    });
    const queries = selected.filter((node) => isModel(node) || node.type === "test");
    const models = queries.filter(isModel);
    const codeOf = (node) => node.type === "python" ? node.template.trimEnd() : node.sql.text;
    const nodes = models.length > 0 && !options.resourceType ? models : queries;
    if (options.output !== void 0) {
      for (const node of nodes) {
        const file = isModel(node) ? node.place.file : `tests/${encodeURIComponent(node.name)}.sql`;
        writeFileWhole(join(options.output, file), `${codeOf(node)}
`);
      }
    }
    return nodes.map((node) => ({ ...describeNode(node), sql: codeOf(node), incremental: upkeeps.get(node) }));
  });
}
export {
  compile
};
