import protobuf from 'protobufjs';

/** The part of the Spark Connect protocol that the runner speaks. Field numbers are Spark's; other fields are skipped. */
const MESSAGES = `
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

export const SAVE_MODE_ERROR_IF_EXISTS = 3;
export const INTERRUPT_TYPE_ALL = 1;

export type Options = Readonly<Record<string, string>>;

/** A query, as a tree of Spark's operators. */
export type Query =
  | { readonly sql: { readonly query: string } }
  | { readonly read: { readonly dataSource: { format: string; schema: string; options: Options; paths: string[] } } }
  | { readonly project: { input: Query; expressions: { expressionString: { expression: string } }[] } };

interface Write {
  readonly input: Query;
  readonly source: string;
  readonly path: string;
  readonly mode: number;
  readonly partitioningColumns: readonly string[];
  readonly options: Options;
}

export type SparkPlan =
  | { readonly root: Query }
  | { readonly command: { readonly writeOperation: Write } }
  | { readonly command: { readonly createDataframeView: { input: Query; name: string; replace: boolean } } };

/** The fields of the server's answers: the first two are Config's, and the others those of an execution. */
export interface Reply {
  readonly pairs?: readonly { readonly value?: string }[];
  readonly serverSideSessionId?: string;
  readonly responseId?: string;
  readonly resultComplete?: object;
  readonly arrowBatch?: { readonly data: Uint8Array };
  readonly executionProgress?: { readonly stages?: readonly { numTasks?: number; numCompletedTasks?: number }[] };
}

const REPLY_TYPES = {
  ExecutePlan: 'ExecutePlanResponse',
  ReattachExecute: 'ExecutePlanResponse',
  ReleaseExecute: 'Empty',
  Config: 'ConfigResponse',
  Interrupt: 'Empty',
  ReleaseSession: 'Empty',
} as const;
export type Method = keyof typeof REPLY_TYPES;

const { root } = protobuf.parse(MESSAGES);

export function pathOf(method: Method): string {
  return `/spark.connect.SparkConnectService/${method}`;
}

export function encoderOf(method: Method): (request: object) => Buffer {
  const type = root.lookupType(`${method}Request`);
  return (request) => Buffer.from(type.encode(request).finish());
}

export function decoderOf(method: Method): (bytes: Buffer) => Reply {
  const type = root.lookupType(REPLY_TYPES[method]);
  return (bytes) => type.toObject(type.decode(bytes), { longs: Number });
}

export function sqlQuery(query: string): Query {
  return { sql: { query } };
}

export function project(input: Query, expressions: readonly string[]): Query {
  return { project: { input, expressions: expressions.map((expression) => ({ expressionString: { expression } })) } };
}
