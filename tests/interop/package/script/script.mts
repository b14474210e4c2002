// Compiled and run beside the installed package, outside the checkout.
import { initProject, Interrupted, openProject, type Project, type Row, type RunReport, UsageError } from 'taxi';
// @ts-expect-error: internals are not exported
import type { Workspace as _Workspace } from 'taxi';

async function start(folder: string): Promise<Project> {
  await initProject(folder, { blank: true });
  return openProject(folder, { vars: {} });
}

const [shop, other] = await Promise.all([start('shop'), start('other')]);
const finished: string[] = [];
const reports: RunReport[] = await Promise.all([
  shop.build({ select: ['+gold'], onEvent: (event) => event.type === 'finished' && finished.push(event.label) }),
  other.run(),
]);
const rows: Row[] = await shop.query('select count(*) as orders from orders');
const refusal = await shop
  .query('from "order"')
  .catch((error) => error instanceof UsageError && error.problems[0]?.message);

// More endless queries than Node has threads, so some have not begun when the signal comes.
const signal = AbortSignal.timeout(1000);
const endless = Array.from({ length: 6 }, () => other.query('select sum(i) from range(1e15::bigint) t(i)', { signal }));
const ends = await Promise.allSettled(endless);
const stopped = ends.filter((end) => end.status === 'rejected' && end.reason instanceof Interrupted).length;
const after = await other.query('select 1 as one');

// @ts-expect-error: the options are typed
await shop.ls({ select: 'gold' }).catch(() => undefined);
console.log(JSON.stringify({ statuses: reports.map(({ status }) => status), finished, rows, refusal, stopped, after }));
