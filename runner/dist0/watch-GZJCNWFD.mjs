import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  watchProjectFiles
} from "./chunk-CRH65YVA.mjs";
import {
  RUN_RULES,
  runOnce
} from "./chunk-F4IGIFPV.mjs";
import "./chunk-65HO2DPG.mjs";
import "./chunk-CXMC6SVO.mjs";
import "./chunk-COI5VQMN.mjs";
import "./chunk-O3JGSOHN.mjs";
import "./chunk-UBHUILSF.mjs";
import "./chunk-374T6RVY.mjs";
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
import {
  namedFiles
} from "./chunk-HBTSM35X.mjs";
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
import "./chunk-ZOJVNT47.mjs";
import {
  CALL,
  Call,
  checkArgument,
  oneOf,
  perform,
  typed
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
import {
  require_picomatch
} from "./chunk-4E7IHXUK.mjs";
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
  listFiles
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-A3VEAIM4.mjs";
import "./chunk-GY5I6NMF.mjs";
import "./chunk-PTFBNLXA.mjs";
import "./chunk-FERPMPD5.mjs";
import "./chunk-RTBULPRQ.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-IK3PEZLD.mjs";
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
import "./chunk-AUGLNQ2S.mjs";
import "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/project/watch-loop.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { once } from "node:events";
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var DEBOUNCE_MS = 100;
var QUIET_MS = 1500;
async function watchProject({ root, raw, signal, named, run, waitingFor, failed }) {
  const changed = /* @__PURE__ */ new Set();
  let wake;
  let watching;
  const follow = async () => {
    const [files, old] = [await named(), watching];
    if (old?.files === JSON.stringify(files)) return;
    const watcher = watchProjectFiles(root, [...raw ? [{ path: raw }] : [], ...files.map(toFolder)], (path) => {
      changed.add(path);
      wake?.();
    }).on("error", failed);
    watching = { files: JSON.stringify(files), watcher };
    await once(watcher, "ready").finally(() => old?.watcher.close());
  };
  signal.addEventListener("abort", () => wake?.());
  try {
    while (!signal.aborted) {
      await follow();
      if (raw) await untilCopied(raw, waitingFor, signal);
      if (signal.aborted) break;
      const paths = [...changed];
      changed.clear();
      await run(paths).catch(failed);
      if (changed.size === 0 && !signal.aborted) await new Promise((resolve) => wake = resolve);
      await sleep(DEBOUNCE_MS);
    }
  } finally {
    await watching?.watcher.close();
  }
}
function toFolder({ path, glob }) {
  const fits = (0, import_picomatch.default)(glob || "**");
  return { path, wants: (inner, stats) => inner === "" || (stats?.isDirectory() ?? false) || fits(inner) };
}
async function untilCopied(raw, waitingFor, signal) {
  for (let told = false; !signal.aborted; told = true) {
    const busy = listFiles(raw).find((path) => {
      const changedAt = statSync(join(raw, path), { throwIfNoEntry: false })?.ctimeMs ?? 0;
      return Math.abs(Date.now() - changedAt) < QUIET_MS;
    });
    if (busy === void 0) return;
    if (!told) waitingFor(busy);
    await sleep(QUIET_MS / 6);
  }
}

// runner/api/watch.ts
function watch(where, command, options) {
  checkArgument("command", command, oneOf(["run", "build"]));
  checkArgument("signal", options?.signal, CALL.signal);
  return perform(where, options, RUN_RULES[command], async (call) => {
    const { signal, emit } = call;
    if (signal.aborted) return;
    const { root, target } = await call.withTarget(async (opened) => opened);
    const quiet = new Call(where, signal, () => void 0);
    const failed = (error) => emit({ type: "failed", error: typed(error) });
    await watchProject({
      root,
      raw: target.generate === void 0 && !target.raw.includes("://") ? target.raw : void 0,
      signal,
      // The run itself tells what is wrong with the project.
      named: () => quiet.withWorkspace(namedFiles).catch(() => []),
      run: async (paths) => {
        if (paths.length > 0) emit({ type: "changed", paths });
        await runOnce(call, command, { ...options, fullRefresh: options.fullRefresh && paths.length === 0 }).catch(
          failed
        );
        if (!signal.aborted) emit({ type: "watching" });
      },
      waitingFor: (path) => emit({ type: "copying", path }),
      failed
    });
  });
}
export {
  watch
};
