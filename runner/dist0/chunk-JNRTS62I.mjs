import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  PROFILES_FILE
} from "./chunk-IDBTKAFH.mjs";
import {
  isS3
} from "./chunk-AUGLNQ2S.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/workspace/remotes.ts
async function openCluster(target) {
  if (target.type !== "spark") {
    const stray = target.remote === void 0 ? Object.keys(target.conf).length > 0 && "conf" : "remote";
    if (stray) throw refusal(target, `has \`${stray}\`, which is for Spark`, "Add `type: spark`, or take it away.");
    return void 0;
  }
  if (target.remote === void 0) throw refusal(target, "has no `remote`", "Add `remote: sc://host:15002`.");
  const { FIXED_CONF, Spark } = await import("./spark-4J27GQAJ.mjs");
  const conf = asTexts(target.conf);
  const fixed = Object.keys(FIXED_CONF).find((key) => Object.hasOwn(conf, key) && conf[key] !== FIXED_CONF[key]);
  if (fixed !== void 0) {
    throw refusal(
      target,
      `changes ${fixed}`,
      `It must be ${FIXED_CONF[fixed]}, or the tables would differ from DuckDB's.`
    );
  }
  return new Spark(target.remote, conf);
}
async function openS3(target) {
  const addresses = [target.raw, target.warehouse, target.base ?? ""].filter(
    (location) => /^\w{2,}:\/\//.test(location)
  );
  if (addresses.length === 0) return void 0;
  const scheme = addresses.find((address) => !isS3(address))?.replace(/:.*/s, "://");
  if (scheme !== void 0) throw refusal(target, `has a ${scheme} address`, "Give a folder or an s3:// address.");
  if (isS3(target.raw) && target.generate !== void 0) {
    throw refusal(target, "generates its raw files into a bucket", "Give `raw` a folder on this machine.");
  }
  const { endpoint, region, profile, path_style: pathStyle, cache, cache_gb: gigabytes } = target.s3;
  if (endpoint && !/^https?:\/\/[^@]+$/.test(endpoint)) {
    throw refusal(target, "has an `s3.endpoint` that is not a plain web address", "Write it as https://host:port.");
  }
  const [{ S3Remote }, { FileCache }] = [await import("./remote-GMHS4PX5.mjs"), await import("./file-cache-OSAWCR5N.mjs")];
  const settings = { endpoint: endpoint || void 0, region: region || void 0, profile: profile || void 0 };
  return new S3Remote({ ...settings, pathStyle }, new FileCache(cache, gigabytes * 1e9));
}
function asTexts(settings) {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, String(value)]));
}
function refusal({ name }, fault, hint) {
  return new UsageError({ message: `target "${name}" ${fault}`, place: { file: PROFILES_FILE }, hint });
}

export {
  openCluster,
  openS3,
  asTexts
};
