import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Site
} from "./chunk-HM52ESLC.mjs";
import "./chunk-EGC4UZPF.mjs";
import "./chunk-NWPDP6AG.mjs";
import {
  watchProjectFiles
} from "./chunk-CRH65YVA.mjs";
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
import {
  FLAG,
  openTarget,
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
import "./chunk-FEOWHFFV.mjs";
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
import "./chunk-KOC4MAUS.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  isS3
} from "./chunk-AUGLNQ2S.mjs";
import {
  UsageError,
  messageOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/site/live-site.ts
import { EventEmitter } from "node:events";
var SETTLE_MS = 200;
var LOG_OR_REPORT = /^(_branches(\/[^/]+){0,3}|_runs(\/run_report_[^/]*\.json)?|_delta(\/[^/]+){0,2}|_delta\/[^/]+\/[^/]+\/_delta_log(\/\d+\.json)?)?$/;
function logsAndReports(warehouse) {
  const since = Date.now() - 2e3;
  return {
    path: warehouse,
    wants: (inner, stats) => LOG_OR_REPORT.test(inner) && !(stats?.isFile() && stats.ctimeMs < since)
  };
}
var LiveSite = class extends EventEmitter {
  constructor(site, options, warn) {
    super();
    this.site = site;
    this.options = options;
    this.warn = warn;
    this.adopt(site);
  }
  site;
  options;
  warn;
  queue = Promise.resolve();
  timer;
  waiting = false;
  closed = false;
  watcher;
  watched;
  /** Raw files can be very many, so they are watched only once a page has shown something of them. */
  followsRaw = false;
  /** Watches the folders that the site now stands on, which a change of `profiles.yml` can move. */
  async watch() {
    const { opened } = this.site;
    const passedOver = opened?.insteadOf === void 0 ? void 0 : await openTarget({ ...this.options, noFallback: true });
    await passedOver?.close();
    const folders = [opened, passedOver].flatMap((each) => each?.warehouse.isLocal ? [each.warehouse.root] : []);
    const raw = this.followsRaw && opened && !isS3(opened.target.raw) ? [{ path: opened.target.raw }] : [];
    const all = [...folders.map(logsAndReports), ...raw];
    if (this.watched === JSON.stringify(all)) return;
    this.watched = JSON.stringify(all);
    const before = this.watcher;
    const watcher = watchProjectFiles(this.options.projectDir, all, () => this.schedule());
    this.watcher = watcher.on("error", (error) => this.report(error));
    await new Promise((resolve) => watcher.once("ready", resolve));
    await before?.close();
  }
  async close() {
    this.closed = true;
    clearTimeout(this.timer);
    this.site.opened?.interrupt();
    await this.queue;
    await this.watcher?.close();
    await this.site.close();
  }
  adopt(site) {
    this.site = site;
    site.onRawRead = () => {
      if (!this.followsRaw) this.enqueue(() => this.watch());
      this.followsRaw = true;
    };
  }
  schedule() {
    if (this.waiting || this.closed) return;
    this.waiting = true;
    this.timer = setTimeout(() => this.enqueue(() => this.readAgain()), SETTLE_MS);
  }
  enqueue(work) {
    this.queue = this.queue.then(() => this.closed ? void 0 : work()).catch((error) => this.report(error));
  }
  async readAgain() {
    this.waiting = false;
    const before = this.site;
    this.adopt(await Site.open(this.options, before));
    this.emit("change", this.site);
    before.close().catch((error) => this.report(error));
    await this.watch();
  }
  report(error) {
    this.warn({ message: `a change may have been missed: ${messageOf(error)}` });
  }
};

// runner/api/live-docs.ts
function withLiveSite(where, options, serve) {
  return perform(where, options, { rows: FLAG }, async (call) => {
    const projectDir = findProjectRoot(where.projectDir);
    const siteOptions = { ...where, projectDir, live: true, withRows: options.rows ?? true };
    const live = new LiveSite(await Site.open(siteOptions), siteOptions, call.warn);
    try {
      const { opened, problems } = live.site;
      if (!opened && where.target !== void 0) throw new UsageError(problems);
      if (opened) call.emit(openedEvent(opened));
      for (const problem of problems) call.warn(problem);
      await live.site.checkBranch(call.warn);
      await live.watch();
      live.site.warmUp();
      await serve(live);
    } finally {
      await live.close();
    }
  });
}
export {
  withLiveSite
};
