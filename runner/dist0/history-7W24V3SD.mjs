import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  TEXT,
  checkArgument,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import {
  findTable
} from "./chunk-QLN75OIO.mjs";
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
import {
  formatMoment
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
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/history.ts
function history(where, name, options = {}) {
  return perform(where, options, {}, (call) => {
    checkArgument("table", name, TEXT);
    return call.withPublished(async ({ warehouse }) => {
      const table = await findTable(warehouse, name);
      if ((await table.current())?.built?.synthetic) call.emit({ type: "synthetic" });
      return (await entriesOf(table)).reverse();
    });
  });
}
async function entriesOf(table) {
  const lines = await table.history();
  const lost = new Set((await table.lost(lines.flatMap(({ added }) => added))).map(({ path }) => path));
  let lacking = 0;
  return lines.map(({ version, timestamp, operation, rows, files, added, removed, reason }) => {
    lacking += added.filter(({ path }) => lost.has(path)).length - removed.filter(({ path }) => lost.has(path)).length;
    const counts = { rows, files, files_added: added.length, files_removed: removed.length };
    return { version, timestamp: formatMoment(timestamp), operation, ...counts, reason, readable: lacking === 0 };
  });
}
export {
  history
};
