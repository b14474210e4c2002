import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/format.ts
function formatCount(count) {
  const [whole = "", fraction] = String(count).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction === void 0 ? "" : `.${fraction}`);
}
function plural(count, noun, many = `${noun}s`) {
  return `${formatCount(count)} ${count === 1 ? noun : many}`;
}
function formatSeconds(seconds) {
  if (seconds < 59.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}m${String(whole % 60).padStart(2, "0")}s`;
}
function formatBytes(bytes) {
  const units = ["B", "kB", "MB", "GB", "TB"];
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return step === 0 ? `${bytes} B` : `${(bytes / 1e3 ** step).toFixed(1)} ${units[step]}`;
}
function listSome(items, most = 3) {
  return items.length <= most ? items.join(", ") : `${items.slice(0, most).join(", ")} and ${items.length - most} more`;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

export {
  formatCount,
  plural,
  formatSeconds,
  formatBytes,
  listSome,
  compareText
};
