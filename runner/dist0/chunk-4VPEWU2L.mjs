import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  PROFILES_FILE
} from "./chunk-IDBTKAFH.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/project/target.ts
import { homedir } from "node:os";
import { resolve } from "node:path";
function resolveTarget(root, profiles, name, overrides) {
  const declared = Object.hasOwn(profiles.outputs, name) ? profiles.outputs[name] : void 0;
  if (!declared) {
    const hint = didYouMean(name, Object.keys(profiles.outputs));
    throw new UsageError({ message: `no target named "${name}"`, place: { file: PROFILES_FILE }, hint });
  }
  const settings = {
    ...fillEnvironment({ ...declared, databases: {} }, name),
    databases: declared.databases
  };
  const locate = (key) => {
    const override = overrides[key];
    if (override === "") throw new UsageError({ message: `--${key} is empty`, hint: "Give it a folder." });
    return override === void 0 ? absolute(root, settings[key]) : absolute(".", override);
  };
  const generate = overrides.raw === void 0 ? settings.generate : void 0;
  const s3 = { ...settings.s3, cache: absolute(root, settings.s3.cache) };
  if (settings.base === "")
    throw new UsageError({ message: `the \`base\` of target "${name}" is empty`, place: { file: PROFILES_FILE } });
  const base = settings.base && absolute(root, settings.base);
  return { ...settings, s3, name, base, raw: locate("raw"), warehouse: locate("warehouse"), generate };
}
function addressOf({ name: target, databases }, name) {
  if (Object.hasOwn(databases, name)) return String(fillEnvironment(databases[name], target));
  if (/[:=@]/.test(name)) {
    const hint = "Put the address under the target's `databases` in profiles.yml, and give its name.";
    throw new UsageError({ message: "a database is given by its name, and not by its address", hint });
  }
  throw new UsageError({
    message: `target "${target}" has no database named "${name}"`,
    place: { file: PROFILES_FILE },
    hint: didYouMean(name, Object.keys(databases)) ?? `Add \`databases: { ${name}: '{{env_var "${name.toUpperCase()}_DB"}}' }\` to it.`
  });
}
function absolute(base, location) {
  if (/^\w{2,}:\/\//.test(location)) return location.replace(/\/+$/, "");
  return resolve(base, location.replace(/^~(?=$|[/\\])/, homedir));
}
var ENV_VAR = /\{\{\s*env_var\s+(["'])(\w+)\1(?:\s+(["'])(.*?)\3)?\s*\}\}/g;
function fillEnvironment(value, target) {
  if (Array.isArray(value)) return value.map((inner) => fillEnvironment(inner, target));
  if (typeof value === "object" && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fillEnvironment(inner, target)]));
  }
  if (typeof value !== "string") return value;
  const place = { file: PROFILES_FILE };
  if (value.replace(ENV_VAR, "").includes("{{")) {
    const hint = 'Only {{env_var "NAME"}} and {{env_var "NAME" "default"}} work here.';
    throw new UsageError({ message: `target "${target}" has a template that cannot be read`, place, hint });
  }
  return value.replace(ENV_VAR, (_all, _quote, name, _quote2, fallback) => {
    const found = process.env[name] ?? fallback;
    if (found !== void 0) return found;
    throw new UsageError({
      message: `target "${target}" needs the environment variable ${name}, which is not set`,
      place
    });
  });
}

export {
  resolveTarget,
  addressOf
};
