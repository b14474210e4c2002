import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/promises.ts
async function settleAll(promises) {
  return (await Promise.allSettled(promises)).map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
}
function memoized(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) memoized(groups, keyOf(item), () => []).push(item);
  return groups;
}

export {
  settleAll,
  memoized,
  groupBy
};
