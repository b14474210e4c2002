import { randomUUID } from 'node:crypto';
import { Channel } from './channel.ts';
import { handleFaultOf, isTimeout, toConnectionError } from './errors.ts';
import { executePlan } from './execution.ts';
import { INTERRUPT_TYPE_ALL, type Options, type SparkPlan, type Reply } from './protocol.ts';
import type { Remote } from './remote.ts';

const CONNECT_SECONDS = 5;
/** A driver's first session loads much of Spark. */
const OPEN_SECONDS = 120;
const GOODBYE_SECONDS = 5;
/** Often enough for the routers and load balancers that forget a quiet connection. */
const LONGEST_BEAT_SECONDS = 30;
const SESSION_TIMEOUT = 'spark.connect.session.manager.defaultSessionTimeout';
const SECONDS_IN: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

/** The sessions on a Spark Connect server, each known by an id that the client makes up, and kept from expiring. */
export class ConnectClient {
  private readonly channel: Channel;
  /**
   * The server's own id for each. With it, a server that has restarted refuses the session; without, it would make a
   * new one that lacks our settings.
   */
  private readonly sessions = new Map<string, string | undefined>();
  private heartbeat?: NodeJS.Timeout;

  constructor(
    readonly remote: Remote,
    private readonly interrupted: AbortSignal,
  ) {
    this.channel = new Channel(remote);
  }

  /** Makes a session with these settings, and gives its id. */
  async open(conf: Options): Promise<string> {
    const session = randomUUID();
    const pairs = Object.entries(conf).map(([key, value]) => ({ key, value }));
    const opened = this.channel.persist(() => this.config(session, { set: { pairs } }, OPEN_SECONDS), this.interrupted);
    try {
      // A refused connection fails the call at once; a host that stays silent would hold it until its deadline.
      const reply = await Promise.race([opened, this.channel.ready(CONNECT_SECONDS).then(() => opened)]);
      this.sessions.set(session, reply.serverSideSessionId || undefined);
    } catch (error) {
      throw toConnectionError(error, this.remote);
    }
    if (!this.heartbeat) await this.startHeartbeat(session);
    return session;
  }

  /** False if the server has lost the session, by a restart or while this machine slept. */
  async isAlive(session: string): Promise<boolean> {
    try {
      await this.channel.persist(() => this.touch(session, OPEN_SECONDS), this.interrupted);
      return true;
    } catch (error) {
      if (handleFaultOf(error) === undefined) throw toConnectionError(error, this.remote);
      this.sessions.delete(session);
      return false;
    }
  }

  /** Runs a plan, until it ends or an interrupt cancels its jobs. */
  async execute(session: string, plan: SparkPlan, onReply: (reply: Reply) => void): Promise<void> {
    const hangUp = new AbortController();
    // Hanging up alone would leave the tasks running.
    const cancel = (): void =>
      void this.tell('Interrupt', session, { interruptType: INTERRUPT_TYPE_ALL }).then(() => hangUp.abort());
    this.interrupted.addEventListener('abort', cancel);
    try {
      await executePlan(this.channel, this.identify(session), plan, hangUp.signal, onReply);
    } finally {
      this.interrupted.removeEventListener('abort', cancel);
    }
  }

  /** Frees the sessions, and stops anything that they still run. */
  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    await Promise.all([...this.sessions.keys()].map((session) => this.tell('ReleaseSession', session, {})));
    this.sessions.clear();
    this.channel.close();
  }

  /** Only a request counts as use of a session: one that waits for a long query expires like an idle one. */
  private async startHeartbeat(session: string): Promise<void> {
    const reply = await this.config(session, { getOption: { keys: [SESSION_TIMEOUT] } }, OPEN_SECONDS).catch(
      () => undefined,
    );
    const [, count, unit = 'ms'] = /^(\d+)([a-z]+)?$/.exec(reply?.pairs?.[0]?.value?.trim().toLowerCase() ?? '') ?? [];
    const timeout = Number(count) * (SECONDS_IN[unit] ?? NaN) || Infinity;
    const seconds = Math.min(LONGEST_BEAT_SECONDS, timeout / 6);
    let beating = false;
    const beat = async (): Promise<void> => {
      if (beating) return;
      beating = true;
      const touches = await Promise.allSettled([...this.sessions.keys()].map((each) => this.touch(each, 2 * seconds)));
      beating = false;
      // A connection can die with no word from either end.
      const silent = touches.some((touch) => touch.status === 'rejected' && isTimeout(touch.reason));
      if (silent && this.sessions.size > 0) this.channel.redial();
    };
    this.heartbeat ??= setInterval(() => void beat(), seconds * 1000).unref();
  }

  private touch(session: string, seconds: number): Promise<Reply> {
    return this.config(session, { getOption: { keys: [] } }, seconds);
  }

  private config(session: string, operation: object, seconds: number): Promise<Reply> {
    return this.channel.call('Config', { ...this.identify(session), operation }, seconds);
  }

  /** A server that cannot be told does the same by itself later. */
  private async tell(method: 'Interrupt' | 'ReleaseSession', session: string, fields: object): Promise<void> {
    await this.channel.call(method, { ...this.identify(session), ...fields }, GOODBYE_SECONDS).catch(() => undefined);
  }

  private identify(session: string): object {
    const clientObservedServerSideSessionId = this.sessions.get(session);
    return { sessionId: session, userContext: { userId: this.remote.user }, clientObservedServerSideSessionId };
  }
}
