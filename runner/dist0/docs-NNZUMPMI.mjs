import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  readAssets
} from "./chunk-MNSZB7KL.mjs";
import {
  Site
} from "./chunk-HM52ESLC.mjs";
import "./chunk-EGC4UZPF.mjs";
import "./chunk-NWPDP6AG.mjs";
import "./chunk-EBPIVPQA.mjs";
import "./chunk-XXW6VP7S.mjs";
import "./chunk-CXMC6SVO.mjs";
import "./chunk-COI5VQMN.mjs";
import "./chunk-ARTXT5HX.mjs";
import "./chunk-DZUUXHY6.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-4KVCZ26H.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-PIBZMQP7.mjs";
import "./chunk-3XXLERZH.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-6664K77L.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import "./chunk-NM2GQ2FK.mjs";
import "./chunk-HVI5JWUO.mjs";
import "./chunk-ZOJVNT47.mjs";
import "./chunk-ARWBO7DW.mjs";
import "./chunk-SWRXYLGP.mjs";
import "./chunk-IZYLBQSH.mjs";
import "./chunk-X6EMY2LE.mjs";
import {
  FLAG,
  TEXT,
  openedEvent,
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
import {
  findProjectRoot
} from "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-4E7IHXUK.mjs";
import "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import {
  entriesOf
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-GY5I6NMF.mjs";
import "./chunk-RTBULPRQ.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/docs.ts
import { join as join2, resolve } from "node:path";

// runner/site/generate.ts
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
var MARK = '<meta name="generator" content="taxi docs"';
async function writeSite(site, folder, signal) {
  if (site.problems.length > 0) throw new UsageError(site.problems);
  checkIsOurs(folder);
  const faults = await site.file("faults");
  if (faults.length > 0) throw new UsageError(faults.flatMap(problemsIn));
  const files = new Map(readAssets());
  const limit = pLimit(4);
  const problems = [];
  const make = async (path) => {
    const data = await limit(() => signal.aborted ? Promise.reject(new Interrupted()) : site.file(path));
    files.set(`data/${path}.json`, JSON.stringify(data));
    if (path.startsWith("layouts/")) problems.push(...data.filters.flatMap(problemsIn));
    if (path.startsWith("dashboards/")) problems.push(...data.charts.flatMap(problemsIn));
    if (path.startsWith("shapes/")) problems.push(...problemsIn(data));
  };
  const isChart = (path) => path.startsWith("charts/");
  await settleAll(site.paths.filter((path) => !isChart(path)).map(make));
  if (problems.length === 0) await settleAll(site.paths.filter(isChart).map(make));
  if (signal.aborted) throw new Interrupted();
  if (problems.length > 0) throw new UsageError(problems);
  for (const own of ["data", "assets"]) rmSync(join(folder, own), { recursive: true, force: true });
  for (const path of /* @__PURE__ */ new Set(["index.html", ...files.keys()])) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), files.get(path) ?? "");
  }
  return files.size;
}
function problemsIn({ problems }) {
  return problems;
}
function checkIsOurs(folder) {
  const page = join(folder, "index.html");
  if (existsSync(page) && readFileSync(page, "utf8").includes(MARK)) return;
  const isFile = statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false;
  if (!isFile && entriesOf(folder).every(({ name }) => name.startsWith("."))) return;
  throw new UsageError({
    message: `${folder} ${isFile ? "is a file" : "holds files that are not a generated site"}`,
    hint: "Give --output a new or empty folder."
  });
}

// runner/api/docs.ts
function generateDocs(where, options = {}) {
  return perform(where, options, { output: TEXT, rows: FLAG }, async (call) => {
    const projectDir = findProjectRoot(where.projectDir);
    const folder = resolve(options.output ?? join2(projectDir, "data", "site"));
    const site = await Site.open({ ...where, projectDir, live: false, withRows: options.rows ?? true });
    try {
      if (site.opened) call.emit(openedEvent(site.opened));
      await site.checkBranch(call.warn);
      return { folder, files: await call.interrupting(site.opened, () => writeSite(site, folder, call.signal)) };
    } finally {
      await site.close();
    }
  });
}
export {
  generateDocs
};
