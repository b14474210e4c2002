import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Connection,
  pgName,
  pgText
} from "./chunk-NBOZO6SG.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  Connection,
  pgName,
  pgText
};
