import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  surveyDatabase
} from "./chunk-S7EHBJP6.mjs";
import "./chunk-6CVMQG2O.mjs";
import "./chunk-GZLOOJHJ.mjs";
import "./chunk-NBOZO6SG.mjs";
import "./chunk-PO6WQRSK.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  surveyDatabase
};
