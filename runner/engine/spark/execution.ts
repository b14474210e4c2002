import { randomUUID } from 'node:crypto';
import type { Channel } from './channel.ts';
import { handleFaultOf } from './errors.ts';
import type { SparkPlan, Reply } from './protocol.ts';

const RELEASE_SECONDS = 30;

/**
 * Runs a plan once, over as many streams as that takes. The server ends a stream every few minutes, and a network may
 * at any time; the next one goes on after the last reply that arrived. `session` holds the fields that name the session.
 */
export async function executePlan(
  channel: Channel,
  session: object,
  plan: SparkPlan,
  signal: AbortSignal,
  onReply: (reply: Reply) => void,
): Promise<void> {
  const operation = { ...session, operationId: randomUUID(), clientType: 'taxi' };
  const start = { ...operation, plan, requestOptions: [{ reattachOptions: { reattachable: true } }] };
  // The server keeps replies until it is told that they arrived. One that cannot be told frees them with the session.
  const release = (what: object): void =>
    void channel.call('ReleaseExecute', { ...operation, ...what }, RELEASE_SECONDS).catch(() => undefined);
  let [sent, complete] = [false, false];
  let lastResponseId: string | undefined;

  const attach = async (progressed: () => void): Promise<void> => {
    const [method, request] = sent
      ? (['ReattachExecute', { ...operation, lastResponseId }] as const)
      : (['ExecutePlan', start] as const);
    sent = true;
    try {
      await channel.stream(method, request, signal, (reply) => {
        lastResponseId = reply.responseId;
        complete ||= reply.resultComplete !== undefined;
        progressed();
        onReply(reply);
      });
      if (!complete && lastResponseId !== undefined) release({ releaseUntil: { responseId: lastResponseId } });
    } catch (error) {
      const fault = handleFaultOf(error);
      // The plan never arrived, and is sent again. If it was only late, its id keeps it from running twice.
      if (fault === 'OPERATION_NOT_FOUND' && lastResponseId === undefined && method !== 'ExecutePlan') sent = false;
      else if (fault !== 'OPERATION_ALREADY_EXISTS' && !complete) throw error;
    }
  };
  try {
    while (!complete) await channel.persist(attach, signal);
  } finally {
    release({ releaseAll: {} });
  }
}
