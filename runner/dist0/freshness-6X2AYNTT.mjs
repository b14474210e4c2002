import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Inputs
} from "./chunk-COI5VQMN.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import {
  select
} from "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  SELECTION,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import {
  deliveriesOf
} from "./chunk-3IRQPHQX.mjs";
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
import "./chunk-O3DWPMDC.mjs";
import {
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import {
  formatMoment
} from "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteRelation,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError,
  problemsOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/freshness.ts
var PERIOD_SECONDS = { minute: 60, hour: 3600, day: 86400 };
function freshness(where, options = {}) {
  return perform(
    where,
    options,
    SELECTION,
    (call) => call.withWorkspace(async (workspace) => {
      if (workspace.target.generate !== void 0) call.emit({ type: "synthetic" });
      return { results: await checkFreshness(workspace, options, call.warn) };
    })
  );
}
async function checkFreshness(workspace, selection, warn) {
  const sources = sourcesAmong(await select(workspace, selection)).filter(
    ({ freshness: freshness2 }) => freshness2?.warn_after ?? freshness2?.error_after
  );
  if (sources.length === 0) {
    const hint = "Give a source `freshness: {warn_after: {count: 1, period: day}}`, and select it with source:<name>.";
    throw new UsageError({ message: "no selected source has a freshness limit", hint });
  }
  const raw = await findRawFiles(workspace);
  const state = await new State(workspace, raw).load(sources.map(({ id }) => workspace.graph.get(id)));
  const inputs = new Inputs(state, warn);
  const results = [];
  for (const source of sources) {
    const { warn_after: warnAfter = null, error_after: errorAfter = null } = source.freshness ?? {};
    const common = {
      name: source.name,
      max_loaded_at: null,
      age_seconds: null,
      warn_after: warnAfter,
      error_after: errorAfter
    };
    try {
      const kept = state.current(source);
      const missing = kept ? void 0 : raw.missing(source);
      if (missing) throw new Failure(missing);
      if (raw.of(source).length === 0 && !kept) {
        results.push({ ...common, status: "skipped" });
        continue;
      }
      const latest = source.loadedAtField === void 0 ? newestFile(source, raw) || Date.parse(`${deliveriesOf(kept).at(-1)?.time ?? "1970-01-01 00:00"}Z`) : await newestRow(source, raw.of(source).length > 0, inputs, workspace);
      const age = Math.round((Date.now() - latest) / 1e3);
      const past = (limit) => !!limit && age > limit.count * PERIOD_SECONDS[limit.period];
      const status = past(errorAfter) ? "error" : past(warnAfter) ? "warn" : "pass";
      results.push({ ...common, status, max_loaded_at: formatMoment(latest), age_seconds: age });
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      results.push({
        ...common,
        status: "error",
        errors: problemsOf(error).map((problem) => ({ place: source.place, ...problem }))
      });
    }
  }
  return results;
}
function newestFile(source, raw) {
  return raw.of(source).flatMap((file) => [file, ...file.logs ?? []]).reduce((latest, file) => Math.max(latest, raw.folder.modified(file)), 0);
}
async function newestRow(source, hasFiles, inputs, { duck }) {
  const bound = await inputs.bind({ dependsOn: [source.id], raw: hasFiles ? source : void 0 }, "duckdb");
  const query = `select epoch_ms(cast(max(${source.loadedAtField}
) as timestamptz)) as latest
    from ${quoteRelation(source.relation)} where (${source.freshness?.filter ?? "true"}
)`;
  const [row] = await withSession(duck, bound.bindings, async (session) => {
    await session.run(`set session TimeZone = ${quoteText(source.table.options.read.timezone ?? "UTC")}`);
    return session.rows(query);
  }).catch(async (error) => {
    const cause = await bound.explain(error);
    throw cause instanceof SqlError ? new Failure({ message: cause.message, hint: cause.hint }) : cause;
  });
  if (typeof row?.latest === "number") return row.latest;
  throw new Failure({ message: `no row of ${source.name} has a ${source.loadedAtField}` });
}
export {
  freshness
};
