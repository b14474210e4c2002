import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  importDbt,
  initProject,
  openProject
} from "./chunk-P4BKJKCE.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  TaxiError,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  Failure,
  Interrupted,
  TaxiError,
  UsageError,
  importDbt,
  initProject,
  openProject
};
