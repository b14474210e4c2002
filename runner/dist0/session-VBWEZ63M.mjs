import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  DuckSession,
  import_node_api
} from "./chunk-7BEM6FX3.mjs";
import "./chunk-IK3PEZLD.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-56QYSVPL.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";
var export_DuckDBInstance = import_node_api.DuckDBInstance;
export {
  export_DuckDBInstance as DuckDBInstance,
  DuckSession
};
