import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  asTemplate,
  contextOf,
  contextOfCompiled,
  forBothEngines,
  newJob,
  renderOverridden,
  renderQuery
} from "./chunk-ARWBO7DW.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  asTemplate,
  contextOf,
  contextOfCompiled,
  forBothEngines,
  newJob,
  renderOverridden,
  renderQuery
};
