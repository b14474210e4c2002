import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/engine/spark/errors.ts
import { status } from "@grpc/grpc-js";
var SHARED_STORAGE_HINT = "The cluster and this machine must see `raw` and `warehouse` at the same addresses: use s3:// or a shared mount.";
var HINTS = [
  [/PATH_NOT_FOUND|FILE_NOT_EXIST|Mkdirs failed/, SHARED_STORAGE_HINT],
  [/S3AFileSystem not found|No FileSystem for scheme/, "The cluster needs hadoop-aws to use S3: see docs/scaling.md."],
  [
    /UNRESOLVED_ROUTINE|PARSE_SYNTAX_ERROR|UNSUPPORTED_DATATYPE|DATATYPE_MISSING_SIZE/,
    "Where DuckDB and Spark spell something differently, use a macro with one spelling for each."
  ]
];
function toConnectionError(error, { address }) {
  const { code, details } = statusOf(error);
  const place = { file: "profiles.yml" };
  if (code === status.INTERNAL && details.startsWith("[")) {
    return new Failure({ message: `Spark refused a setting: ${summarize(details)}`, place }, { cause: error });
  }
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED) {
    const hint2 = "Check the token in `remote`.";
    return new Failure({ message: `Spark at ${address} refused the connection: ${details}`, place, hint: hint2 });
  }
  const cause = details.replace(/^No connection established\. Last error: (Error: )?|\.? Resolution note:.*$/gs, "");
  const hint = "Is its Spark Connect server running? Check the target's `remote`, or see docs/scaling.md.";
  return new Failure({ message: `cannot reach Spark at ${address}: ${cause}`, place, hint }, { cause: error });
}
function toQueryError(error, sql, { address }) {
  const { details } = statusOf(error);
  const fault = handleFaultOf(error);
  if (fault !== void 0) {
    const message = `Spark at ${address} no longer has this query or its session (${fault})`;
    return new Failure(
      { message, hint: "It was restarted, or out of reach for too long. Run again." },
      { cause: error }
    );
  }
  if (isDisconnection(error)) {
    const problem = { message: `lost the connection to Spark at ${address}: ${details}`, hint: "Run again." };
    return new Failure(problem, { cause: error });
  }
  const offset = offsetOf(details, sql);
  const missing = /^\[UNRESOLVED_COLUMN.*? name (`.*?`) cannot be resolved\.(?:.*?\[(.*?)\])?/.exec(details);
  if (missing?.[1] !== void 0) {
    const name = lastPart(missing[1]);
    const candidates = missing[2]?.split(", ").map(lastPart) ?? [];
    return new SqlError(`column "${name}" not found`, sql, offset, didYouMean(name, candidates));
  }
  return new SqlError(summarize(details), sql, offset, HINTS.find(([pattern]) => pattern.test(details))?.[1]);
}
function isDisconnection(error) {
  if (!error) return false;
  const { code, details } = statusOf(error);
  if (code === status.INTERNAL)
    return /^(\[INVALID_CURSOR\.DISCONNECTED\]|Received RST_STREAM|Write error)/.test(details);
  return code === status.UNAVAILABLE || code === status.CANCELLED || isTimeout(error);
}
function isTimeout(error) {
  return statusOf(error).code === status.DEADLINE_EXCEEDED;
}
function handleFaultOf(error) {
  return /^\[INVALID_HANDLE\.(\w+)\]/.exec(statusOf(error).details)?.[1];
}
function statusOf(error) {
  const { code, details } = error;
  return { code, details: details ?? messageOf(error) };
}
function summarize(details) {
  const [first = ""] = details.trim().split("\n");
  return first.replace(/ SQLSTATE: \w+.*$/, "").replace(/^\[USER_RAISED_EXCEPTION\] /, "");
}
function offsetOf(details, sql) {
  const planned = /\bline (\d+),? pos (\d+)/.exec(details);
  const [, line, position] = planned ?? /== SQL \(line (\d+), position (\d+)\) ==/.exec(details) ?? [];
  const lines = sql.split("\n");
  if (line === void 0 || Number(line) > lines.length) return void 0;
  const before = lines.slice(0, Number(line) - 1).reduce((length, text) => length + text.length + 1, 0);
  return before + Number(position) - (planned ? 0 : 1);
}
function lastPart(quotedName) {
  return (quotedName.slice(1, -1).split("`.`").at(-1) ?? "").replaceAll("``", "`");
}

// runner/engine/spark/protocol.ts
import protobuf from "protobufjs";
var MESSAGES = `
syntax = "proto2";

message Empty {}
message UserContext { optional string user_id = 1; }

message Relation {
  message Read { optional DataSource data_source = 2; }
  message DataSource {
    optional string format = 1;
    optional string schema = 2;
    map<string, string> options = 3;
    repeated string paths = 4;
  }
  message Project { optional Relation input = 1; repeated Expression expressions = 3; }
  message Expression { optional ExpressionString expression_string = 4; }
  message ExpressionString { optional string expression = 1; }
  message Sql { optional string query = 1; }
  optional Read read = 2;
  optional Project project = 3;
  optional Sql sql = 10;
}

message Command {
  message Write {
    optional Relation input = 1;
    optional string source = 2;
    optional string path = 3;
    optional int32 mode = 5;
    repeated string partitioning_columns = 7;
    map<string, string> options = 9;
  }
  message CreateView { optional Relation input = 1; optional string name = 2; optional bool replace = 4; }
  optional Write write_operation = 2;
  optional CreateView create_dataframe_view = 3;
}

message ExecutePlanRequest {
  message SparkPlan { optional Relation root = 1; optional Command command = 2; }
  optional string session_id = 1;
  optional UserContext user_context = 2;
  optional SparkPlan plan = 3;
  optional string client_type = 4;
  message ReattachOptions { optional bool reattachable = 1; }
  message RequestOption { optional ReattachOptions reattach_options = 1; }
  repeated RequestOption request_options = 5;
  optional string operation_id = 6;
  optional string client_observed_server_side_session_id = 8;
}

message ReattachExecuteRequest {
  optional string session_id = 1;
  optional UserContext user_context = 2;
  optional string operation_id = 3;
  optional string client_type = 4;
  optional string last_response_id = 5;
  optional string client_observed_server_side_session_id = 6;
}

message ReleaseExecuteRequest {
  message Until { optional string response_id = 1; }
  optional string session_id = 1;
  optional UserContext user_context = 2;
  optional string operation_id = 3;
  optional string client_type = 4;
  optional Empty release_all = 5;
  optional Until release_until = 6;
}

message ExecutePlanResponse {
  message ArrowBatch { optional bytes data = 2; }
  message Stage { optional int64 num_tasks = 2; optional int64 num_completed_tasks = 3; }
  message Progress { repeated Stage stages = 1; }
  optional ArrowBatch arrow_batch = 2;
  optional string response_id = 13;
  optional Empty result_complete = 14;
  optional Progress execution_progress = 18;
}

message Pair { optional string key = 1; optional string value = 2; }

message ConfigRequest {
  message Set { repeated Pair pairs = 1; }
  message GetOption { repeated string keys = 1; }
  message Operation { optional Set set = 1; optional GetOption get_option = 4; }
  optional string session_id = 1;
  optional UserContext user_context = 2;
  optional Operation operation = 3;
  optional string client_observed_server_side_session_id = 8;
}

message ConfigResponse { repeated Pair pairs = 2; optional string server_side_session_id = 4; }

message InterruptRequest {
  optional string session_id = 1;
  optional UserContext user_context = 2;
  optional int32 interrupt_type = 4;
}

message ReleaseSessionRequest { optional string session_id = 1; optional UserContext user_context = 2; }
`;
var SAVE_MODE_ERROR_IF_EXISTS = 3;
var INTERRUPT_TYPE_ALL = 1;
var REPLY_TYPES = {
  ExecutePlan: "ExecutePlanResponse",
  ReattachExecute: "ExecutePlanResponse",
  ReleaseExecute: "Empty",
  Config: "ConfigResponse",
  Interrupt: "Empty",
  ReleaseSession: "Empty"
};
var { root } = protobuf.parse(MESSAGES);
function pathOf(method) {
  return `/spark.connect.SparkConnectService/${method}`;
}
function encoderOf(method) {
  const type = root.lookupType(`${method}Request`);
  return (request) => Buffer.from(type.encode(request).finish());
}
function decoderOf(method) {
  const type = root.lookupType(REPLY_TYPES[method]);
  return (bytes) => type.toObject(type.decode(bytes), { longs: Number });
}
function sqlQuery(query) {
  return { sql: { query } };
}
function project(input, expressions) {
  return { project: { input, expressions: expressions.map((expression) => ({ expressionString: { expression } })) } };
}

export {
  SHARED_STORAGE_HINT,
  toConnectionError,
  toQueryError,
  isDisconnection,
  isTimeout,
  handleFaultOf,
  SAVE_MODE_ERROR_IF_EXISTS,
  INTERRUPT_TYPE_ALL,
  pathOf,
  encoderOf,
  decoderOf,
  sqlQuery,
  project
};
