import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  linksOf,
  readBook
} from "./chunk-K3INLY5L.mjs";
import "./chunk-V6MMRSDN.mjs";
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
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  linksOf,
  readBook
};
