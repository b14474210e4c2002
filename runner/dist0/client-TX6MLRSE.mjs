import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  INTERRUPT_TYPE_ALL,
  decoderOf,
  encoderOf,
  handleFaultOf,
  isDisconnection,
  isTimeout,
  pathOf,
  toConnectionError
} from "./chunk-SIBJYZEE.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/engine/spark/client.ts
import { randomUUID as randomUUID2 } from "node:crypto";

// runner/engine/spark/channel.ts
import { setTimeout as sleep } from "node:timers/promises";
import { Client, credentials, Metadata } from "@grpc/grpc-js";
var PATIENCE_MS = 3e5;
var LONGEST_PAUSE_MS = 5e3;
var Channel = class {
  constructor(remote) {
    this.remote = remote;
    this.grpc = this.dial();
    for (const [key, value] of Object.entries(remote.headers)) this.metadata.set(key, value);
  }
  remote;
  grpc;
  metadata = new Metadata();
  streams = /* @__PURE__ */ new Set();
  /** When the server stopped answering. All calls share it, so that a dead server is waited for only once. */
  downSince;
  /** A server that has never answered is not waited for: its address is more likely wrong. */
  reached = false;
  call(method, request, seconds) {
    const options = { deadline: Date.now() + seconds * 1e3 };
    return new Promise((resolve, reject) => {
      const done = (error, reply = {}) => {
        if (!isDisconnection(error)) this.answered();
        if (error) reject(error);
        else resolve(reply);
      };
      this.grpc.makeUnaryRequest(
        pathOf(method),
        encoderOf(method),
        decoderOf(method),
        request,
        this.metadata,
        options,
        done
      );
    });
  }
  /** Passes on each reply until the stream ends, breaks, or `signal` hangs up. */
  async stream(method, request, signal, onReply) {
    signal.throwIfAborted();
    const call = this.grpc.makeServerStreamRequest(
      pathOf(method),
      encoderOf(method),
      decoderOf(method),
      request,
      this.metadata
    );
    const cancel = () => call.cancel();
    signal.addEventListener("abort", cancel);
    this.streams.add(call);
    try {
      for await (const reply of call) {
        this.answered();
        onReply(reply);
      }
    } finally {
      this.streams.delete(call);
      signal.removeEventListener("abort", cancel);
    }
  }
  /** Repeats `attempt` while it fails for want of a connection. It calls `progressed` when it gets somewhere. */
  async persist(attempt, signal) {
    let [failures, paused] = [0, 0];
    for (; ; ) {
      const started = performance.now();
      try {
        return await attempt(() => [failures, paused] = [0, 0]);
      } catch (error) {
        if (!this.reached || signal.aborted || !isDisconnection(error)) throw error;
        const now = performance.now();
        if (now - started > 2 * LONGEST_PAUSE_MS) [failures, paused] = [0, 0];
        if (Math.max(paused, now - (this.downSince ??= now)) > PATIENCE_MS) throw error;
        const pause = Math.min(LONGEST_PAUSE_MS, 50 * 2 ** failures++);
        paused += pause;
        await sleep(pause, void 0, { signal });
      }
    }
  }
  /** Leaves a connection that has gone silent. Its streams break, and so are attached again. */
  redial() {
    const silent = this.grpc;
    this.grpc = this.dial();
    for (const call of this.streams) call.cancel();
    silent.close();
  }
  ready(seconds) {
    return new Promise((resolve, reject) => {
      if (this.reached) return resolve();
      this.grpc.waitForReady(
        Date.now() + seconds * 1e3,
        (error) => error ? reject(new Error(`no answer in ${seconds} seconds`)) : resolve()
      );
    });
  }
  close() {
    this.grpc.close();
  }
  answered() {
    [this.reached, this.downSince] = [true, void 0];
  }
  dial() {
    const { address, tls } = this.remote;
    return new Client(address, tls ? credentials.createSsl() : credentials.createInsecure(), {
      "grpc.max_receive_message_length": -1,
      "grpc.initial_reconnect_backoff_ms": 200,
      "grpc.max_reconnect_backoff_ms": LONGEST_PAUSE_MS,
      // Or a new client would be given the old one's connection.
      "grpc.use_local_subchannel_pool": 1
    });
  }
};

// runner/engine/spark/execution.ts
import { randomUUID } from "node:crypto";
var RELEASE_SECONDS = 30;
async function executePlan(channel, session, plan, signal, onReply) {
  const operation = { ...session, operationId: randomUUID(), clientType: "taxi" };
  const start = { ...operation, plan, requestOptions: [{ reattachOptions: { reattachable: true } }] };
  const release = (what) => void channel.call("ReleaseExecute", { ...operation, ...what }, RELEASE_SECONDS).catch(() => void 0);
  let [sent, complete] = [false, false];
  let lastResponseId;
  const attach = async (progressed) => {
    const [method, request] = sent ? ["ReattachExecute", { ...operation, lastResponseId }] : ["ExecutePlan", start];
    sent = true;
    try {
      await channel.stream(method, request, signal, (reply) => {
        lastResponseId = reply.responseId;
        complete ||= reply.resultComplete !== void 0;
        progressed();
        onReply(reply);
      });
      if (!complete && lastResponseId !== void 0) release({ releaseUntil: { responseId: lastResponseId } });
    } catch (error) {
      const fault = handleFaultOf(error);
      if (fault === "OPERATION_NOT_FOUND" && lastResponseId === void 0 && method !== "ExecutePlan") sent = false;
      else if (fault !== "OPERATION_ALREADY_EXISTS" && !complete) throw error;
    }
  };
  try {
    while (!complete) await channel.persist(attach, signal);
  } finally {
    release({ releaseAll: {} });
  }
}

// runner/engine/spark/client.ts
var CONNECT_SECONDS = 5;
var OPEN_SECONDS = 120;
var GOODBYE_SECONDS = 5;
var LONGEST_BEAT_SECONDS = 30;
var SESSION_TIMEOUT = "spark.connect.session.manager.defaultSessionTimeout";
var SECONDS_IN = { ms: 1e-3, s: 1, m: 60, min: 60, h: 3600, d: 86400 };
var ConnectClient = class {
  constructor(remote, interrupted) {
    this.remote = remote;
    this.interrupted = interrupted;
    this.channel = new Channel(remote);
  }
  remote;
  interrupted;
  channel;
  /**
   * The server's own id for each. With it, a server that has restarted refuses the session; without, it would make a
   * new one that lacks our settings.
   */
  sessions = /* @__PURE__ */ new Map();
  heartbeat;
  /** Makes a session with these settings, and gives its id. */
  async open(conf) {
    const session = randomUUID2();
    const pairs = Object.entries(conf).map(([key, value]) => ({ key, value }));
    const opened = this.channel.persist(() => this.config(session, { set: { pairs } }, OPEN_SECONDS), this.interrupted);
    try {
      const reply = await Promise.race([opened, this.channel.ready(CONNECT_SECONDS).then(() => opened)]);
      this.sessions.set(session, reply.serverSideSessionId || void 0);
    } catch (error) {
      throw toConnectionError(error, this.remote);
    }
    if (!this.heartbeat) await this.startHeartbeat(session);
    return session;
  }
  /** False if the server has lost the session, by a restart or while this machine slept. */
  async isAlive(session) {
    try {
      await this.channel.persist(() => this.touch(session, OPEN_SECONDS), this.interrupted);
      return true;
    } catch (error) {
      if (handleFaultOf(error) === void 0) throw toConnectionError(error, this.remote);
      this.sessions.delete(session);
      return false;
    }
  }
  /** Runs a plan, until it ends or an interrupt cancels its jobs. */
  async execute(session, plan, onReply) {
    const hangUp = new AbortController();
    const cancel = () => void this.tell("Interrupt", session, { interruptType: INTERRUPT_TYPE_ALL }).then(() => hangUp.abort());
    this.interrupted.addEventListener("abort", cancel);
    try {
      await executePlan(this.channel, this.identify(session), plan, hangUp.signal, onReply);
    } finally {
      this.interrupted.removeEventListener("abort", cancel);
    }
  }
  /** Frees the sessions, and stops anything that they still run. */
  async close() {
    clearInterval(this.heartbeat);
    await Promise.all([...this.sessions.keys()].map((session) => this.tell("ReleaseSession", session, {})));
    this.sessions.clear();
    this.channel.close();
  }
  /** Only a request counts as use of a session: one that waits for a long query expires like an idle one. */
  async startHeartbeat(session) {
    const reply = await this.config(session, { getOption: { keys: [SESSION_TIMEOUT] } }, OPEN_SECONDS).catch(
      () => void 0
    );
    const [, count, unit = "ms"] = /^(\d+)([a-z]+)?$/.exec(reply?.pairs?.[0]?.value?.trim().toLowerCase() ?? "") ?? [];
    const timeout = Number(count) * (SECONDS_IN[unit] ?? NaN) || Infinity;
    const seconds = Math.min(LONGEST_BEAT_SECONDS, timeout / 6);
    let beating = false;
    const beat = async () => {
      if (beating) return;
      beating = true;
      const touches = await Promise.allSettled([...this.sessions.keys()].map((each) => this.touch(each, 2 * seconds)));
      beating = false;
      const silent = touches.some((touch) => touch.status === "rejected" && isTimeout(touch.reason));
      if (silent && this.sessions.size > 0) this.channel.redial();
    };
    this.heartbeat ??= setInterval(() => void beat(), seconds * 1e3).unref();
  }
  touch(session, seconds) {
    return this.config(session, { getOption: { keys: [] } }, seconds);
  }
  config(session, operation, seconds) {
    return this.channel.call("Config", { ...this.identify(session), operation }, seconds);
  }
  /** A server that cannot be told does the same by itself later. */
  async tell(method, session, fields) {
    await this.channel.call(method, { ...this.identify(session), ...fields }, GOODBYE_SECONDS).catch(() => void 0);
  }
  identify(session) {
    const clientObservedServerSideSessionId = this.sessions.get(session);
    return { sessionId: session, userContext: { userId: this.remote.user }, clientObservedServerSideSessionId };
  }
};
export {
  ConnectClient
};
