import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findImported,
  mentionsIn,
  searchPath
} from "./chunk-BPT2X34J.mjs";
import "./chunk-HVI5JWUO.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-J3GAD3KJ.mjs";
export {
  findImported,
  mentionsIn,
  searchPath
};
