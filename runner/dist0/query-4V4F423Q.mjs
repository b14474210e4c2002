import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  QUERY_RULES,
  checkSql,
  query,
  queryPages,
  readOptionsOf,
  rowsOf
} from "./chunk-C7ZKFVKV.mjs";
import "./chunk-UVTGIBLJ.mjs";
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
import "./chunk-AUGLNQ2S.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  QUERY_RULES,
  checkSql,
  query,
  queryPages,
  readOptionsOf,
  rowsOf
};
