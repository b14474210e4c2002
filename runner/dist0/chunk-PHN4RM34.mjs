import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/errors.ts
var TaxiError = class extends Error {
  problems;
  constructor(problems, options) {
    const list = "message" in problems ? [problems] : problems;
    super(list.map(describeProblem).join("\n"), options);
    this.problems = list;
  }
};
var UsageError = class extends TaxiError {
  name = "UsageError";
  exitCode = 2;
};
var Failure = class extends TaxiError {
  name = "Failure";
  exitCode = 1;
};
function describePlace(place) {
  return place.line === void 0 ? place.file : `${place.file}:${place.line}`;
}
function describeProblem({ message, place, hint }) {
  return `${place ? `${describePlace(place)}: ` : ""}${message}${hint ? `
${hint}` : ""}`;
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function stackOf(error) {
  if (!(error instanceof Error)) return String(error);
  return `${error.stack ?? error.message}${error.cause === void 0 ? "" : `
caused by ${stackOf(error.cause)}`}`;
}
function codeOf(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function problemsOf(error) {
  if (error instanceof TaxiError) return error.problems;
  const message = messageOf(error);
  if (mayBeInUse(error)) return [{ message, hint: "If it is open in another program, close it and run again." }];
  const diskFull = /no space left on device|disk quota exceeded/i.test(message);
  return [{ message, hint: diskFull ? "Free some space (`taxi vacuum` may help), then run again." : void 0 }];
}
function unlessFaulty(error) {
  if (error instanceof TaxiError) return void 0;
  throw error;
}
function mayBeInUse(error) {
  const call = error instanceof Error && "syscall" in error ? String(error.syscall) : "";
  return /^(rename|unlink|rm|rmdir)$/.test(call) && /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "");
}

export {
  TaxiError,
  UsageError,
  Failure,
  describePlace,
  describeProblem,
  messageOf,
  stackOf,
  codeOf,
  problemsOf,
  unlessFaulty,
  mayBeInUse
};
