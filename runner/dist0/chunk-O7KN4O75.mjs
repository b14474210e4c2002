import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  require_mod
} from "./chunk-CJJ25YS4.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/base/suggest.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function nearest(word, known) {
  const wanted = word.toLowerCase();
  let best;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 2.5)) + 1;
  for (const candidate of known) {
    const apart = (0, import_fastest_levenshtein.distance)(wanted, candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}
function didYouMean(word, known) {
  const words = [...new Set(known)];
  const match = nearest(word, words);
  if (match !== void 0) return `Did you mean "${match}"?`;
  return words.length > 0 && words.length <= 25 ? `Known: ${words.join(", ")}.` : void 0;
}

export {
  nearest,
  didYouMean
};
