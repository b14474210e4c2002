import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/base/proxy.ts
function proxySetting(name) {
  return process.env[name] || process.env[name.toUpperCase()] || void 0;
}
function proxyAddress(name) {
  const value = proxySetting(name);
  const address = value === void 0 || value.includes("://") ? value : `http://${value}`;
  if (address === void 0 || URL.canParse(address)) return address;
  throw new UsageError({ message: `${name.toUpperCase()} is not an address`, hint: "Write it as http://host:port." });
}

export {
  proxySetting,
  proxyAddress
};
