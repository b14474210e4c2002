import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/s3/address.ts
function isS3(location) {
  return location.startsWith("s3://");
}
function parseAddress(address) {
  const [, Bucket, Key = ""] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/s.exec(address) ?? [];
  if (Bucket !== void 0) return { Bucket, Key };
  throw new UsageError({
    message: "an S3 address has the form s3://bucket/folder",
    hint: "Keys go in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and a server in the target's `s3.endpoint`."
  });
}
function joinAddress(folder, path) {
  return path === "" ? folder : `${folder}/${path}`;
}

export {
  isS3,
  parseAddress,
  joinAddress
};
