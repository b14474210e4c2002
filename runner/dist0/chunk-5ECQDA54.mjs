import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/stored-types.ts
var STORED_AS = {
  BOOLEAN: "boolean",
  TINYINT: "byte",
  SMALLINT: "short",
  INTEGER: "integer",
  BIGINT: "long",
  UTINYINT: "short",
  USMALLINT: "integer",
  UINTEGER: "long",
  UBIGINT: "decimal(20,0)",
  HUGEINT: "decimal(38,0)",
  UHUGEINT: "decimal(38,0)",
  FLOAT: "float",
  DOUBLE: "double",
  VARCHAR: "string",
  UUID: "string",
  ENUM: "string",
  BLOB: "binary",
  DATE: "date",
  TIMESTAMP: "timestamp_ntz",
  TIMESTAMP_S: "timestamp_ntz",
  TIMESTAMP_MS: "timestamp_ntz",
  TIMESTAMP_TZ: "timestamp",
  TIMESTAMP_NS: "long",
  TIME: "string",
  TIME_NS: "string",
  TIME_TZ: "string",
  INTERVAL: {
    type: "struct",
    fields: [
      { name: "months", type: "integer" },
      { name: "days", type: "integer" },
      { name: "micros", type: "long" }
    ]
  },
  BIT: "string",
  BIGNUM: "string",
  SQLNULL: "integer"
};

export {
  STORED_AS
};
