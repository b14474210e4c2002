import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findDroppable
} from "./chunk-WT5KV5K3.mjs";
import {
  select
} from "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import {
  FLAG,
  SELECTION,
  TEXT,
  Writer,
  openWorkspace,
  perform,
  sweepWarehouse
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
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import {
  parseAge
} from "./chunk-CYWCFH3W.mjs";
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

// runner/api/vacuum.ts
var RULES = { ...SELECTION, keep: TEXT, dropOrphans: FLAG, dryRun: FLAG };
function vacuum(where, options = {}) {
  return perform({ ...where, branch: "main" }, options, RULES, async (call) => {
    const { keep = "30d", dropOrphans, dryRun = false } = options;
    const keepMs = keep === "0" ? 0 : parseAge(keep);
    if (keepMs === void 0)
      throw new UsageError({ message: `--keep: "${keep}" is not an age`, hint: "Write 30d, 12h or 0." });
    const isNarrowed = (options.select ?? options.exclude) !== void 0;
    if (isNarrowed && dropOrphans) {
      const hint = "A table whose model is gone cannot be selected.";
      throw new UsageError({ message: "--drop-orphans cannot be used with a selection", hint });
    }
    const sweep = async (opened) => {
      const { warehouse } = opened;
      if (warehouse.base !== void 0) {
        const hint = `\`taxi branch drop ${warehouse.branch} --target ${opened.target.name}\` frees what it has stored.`;
        throw new UsageError({
          message: `target "${opened.target.name}" only reads its base, and cannot vacuum it`,
          hint
        });
      }
      const workspace = dropOrphans || isNarrowed ? await openWorkspace(opened, where.vars) : void 0;
      const only = workspace && isNarrowed ? await select(workspace, options) : void 0;
      const sweepWith = async (writer) => {
        const drops = workspace && dropOrphans ? await findDroppable(workspace) : /* @__PURE__ */ new Set();
        return sweepWarehouse(warehouse, { keepMs, drops, only }, writer);
      };
      return dryRun || (await warehouse.storage.children("")).length === 0 ? sweepWith() : Writer.run(warehouse, "vacuum", sweepWith);
    };
    return { dry_run: dryRun, ...await call.withTarget(sweep, { noFallback: true }) };
  });
}
export {
  vacuum
};
