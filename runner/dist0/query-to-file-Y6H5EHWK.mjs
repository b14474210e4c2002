import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  QUERY_RULES,
  checkSql,
  readOptionsOf
} from "./chunk-C7ZKFVKV.mjs";
import {
  runQuery
} from "./chunk-UVTGIBLJ.mjs";
import {
  outputPath,
  writeAside
} from "./chunk-YPY2R3HI.mjs";
import "./chunk-EBPIVPQA.mjs";
import "./chunk-COI5VQMN.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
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
  FLAG,
  TEXT,
  checkArgument,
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
import {
  asCsv,
  asJson
} from "./chunk-4LN2WHAN.mjs";
import "./chunk-FERPMPD5.mjs";
import "./chunk-RTBULPRQ.mjs";
import {
  FormulaGuard
} from "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  withoutClosingSemicolon
} from "./chunk-J6RBVPS4.mjs";
import {
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/query-to-file.ts
import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
var FORMATS = ["parquet", "csv", "json"];
var LOSSY = /\b(U?HUGEINT|BIGNUM|INTERVAL|TIME WITH TIME ZONE|TIME_NS)\b/;
function queryToFile(where, sql, options) {
  return perform(where, options, { ...QUERY_RULES, output: TEXT, formulaGuard: FLAG }, (call) => {
    checkArgument("output", options.output, TEXT);
    const format = FORMATS.find((each) => extname(options.output).toLowerCase() === `.${each}`);
    if (!format) throw new UsageError({ message: `--output: ${options.output} must end in .parquet, .csv or .json` });
    checkSql(sql);
    const readOptions = readOptionsOf(call, options);
    return call.withPublished((target) => {
      const path = outputPath(options.output, target.warehouse);
      return writeAside(path, async (aside) => {
        let rows = 0;
        const formulas = new FormulaGuard(options.formulaGuard);
        const counted = async function* () {
          for await (const page of runQuery(target, sql, readOptions)) {
            if (page.isVoid) throw new UsageError({ message: "--output: the last statement is not a query" });
            rows += page.rows.length;
            yield page;
          }
        };
        if (format === "parquet") {
          const copying = runQuery(target, sql, readOptions, (session, text) => copyToParquet(session, text, aside));
          for await (const page of copying) rows += Number(page.rows[0]?.[0] ?? 0);
        } else await writeFile(aside, format === "csv" ? asCsv(counted(), formulas) : asJson(counted()));
        call.checkSignal();
        const warning = formulas.warning(options.output);
        if (warning) call.warn(warning);
        return { path, format, rows };
      });
    });
  });
}
async function* copyToParquet(session, sql, path) {
  const rows = subquery(withoutClosingSemicolon(sql));
  const columns = await session.describe(`select * from ${rows}`).catch((error) => {
    if (!(error instanceof SqlError) || !/syntax error|multiple statements/i.test(error.message)) throw error;
    throw new SqlError(error.message, sql, void 0, "A Parquet file takes the rows of one query.");
  });
  const list = columns.map((column) => {
    const name = quoteName(column.name);
    return LOSSY.test(typeName(column)) ? `${toStored(name, column)} as ${name}` : name;
  });
  await session.run(`copy (select ${list.join(", ")} from ${rows}) to ${quoteText(path)} (format parquet)`);
  yield* session.stream(`select num_rows from parquet_file_metadata(${quoteFilePath(path)})`);
}
export {
  queryToFile
};
