import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount, formatSeconds } from '../../../base/format.ts';
import type { RunDetail, RunStep, RunSummary } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { commandLine, formatMoment } from '../format.ts';
import { useFile } from '../load.ts';
import { DataGrid, Grid, type GridColumn } from '../parts/grid.tsx';
import { Badge, STATES, TableLink, Tally } from '../parts/labels.tsx';
import { Empty, Missing, Pending, Problems } from '../parts/notices.tsx';
import { TestLink, TestList, LongName } from '../parts/test-list.tsx';
import { linkTo, type Route } from '../route.ts';

export function RunsPage({ id }: Route): VNode {
  const { data: runs, error } = useFile('runs');
  if (!runs) return <Pending error={error} />;
  const current = id === '' ? runs[0] : runs.find((run) => run.key === id);
  return (
    <>
      <h1>Runs</h1>
      {runs.length === 0 ? (
        <Empty>
          No run has been recorded. Start one with <code>taxi build</code>.
        </Empty>
      ) : (
        <div class="runs">
          <nav class="history" aria-label="Runs">
            {runs.map((run) => (
              <a key={run.key} href={linkTo('runs', run.key)} aria-current={run === current ? 'page' : undefined}>
                <span class={`sign ${STATES[run.status].tone}`} title={run.status}>
                  {STATES[run.status].sign}
                </span>
                <strong>taxi {run.command}</strong>
                <span class="muted">{formatSeconds(run.seconds)}</span>
                {run.selector.length > 0 && <code class="clip">{commandLine(run.selector)}</code>}
                <time class="muted">{formatMoment(run.startedAt)}</time>
              </a>
            ))}
          </nav>
          {current ? <Run key={current.key} summary={current} /> : <Missing what="run" name={id} />}
        </div>
      )}
    </>
  );
}

function Run({ summary }: { summary: RunSummary }): VNode {
  const { data: run, error } = useFile(`runs/${summary.key}`);
  if (!run) return <Pending error={error} />;
  const found = ['fail', 'warn'].flatMap((status) =>
    run.steps.flatMap(({ test }) => (test?.status === status ? [test] : [])),
  );
  const troubled = run.steps.filter(
    ({ problems, status, test }) => problems.length > 0 && status !== 'warn' && test?.status !== 'fail',
  );
  return (
    <article>
      <header class="heading">
        <h2>{commandLine(['taxi', run.command, ...run.selector])}</h2>
        <Tally counts={run.counts} />
      </header>
      <Problems problems={run.problems} />
      {troubled.map((step) => (
        <Problems title={step.name} problems={step.problems} />
      ))}
      {found.length > 0 && <TestList tests={found} />}
      <Problems problems={run.warnings} title="Warnings" tone="warn" />
      <Timeline run={run} />
      {run.figures.map((figure) => (
        <section>
          <h2>{figure.title}</h2>
          <DataGrid data={figure} totals />
        </section>
      ))}
    </article>
  );
}

function Timeline({ run }: { run: RunDetail }): VNode {
  const catalog = useCatalog();
  const isQuiet = ({ status }: RunStep): boolean => status === 'pass' || status === 'reused';
  const quiet = run.steps.filter(isQuiet).length;
  const [all, setAll] = useState(quiet === run.steps.length);
  const span = Math.max(run.seconds, 0.001);
  const bar = ({ id, start, seconds, status }: RunStep): VNode => {
    const layer = status === 'success' ? catalog.table(id)?.layer : undefined;
    const style = {
      left: `${(start / span) * 100}%`,
      width: `${(seconds / span) * 100}%`,
      background: layer === undefined ? `var(--${STATES[status].tone})` : catalog.colorOf(layer),
    };
    return (
      <span class="lane" title={`from ${start.toFixed(2)}s to ${(start + seconds).toFixed(2)}s`}>
        {status !== 'skipped' && <span style={style} />}
      </span>
    );
  };
  const columns: GridColumn<RunStep>[] = [
    {
      title: 'Step',
      look: 'step',
      cell: ({ id, name, test }) =>
        test ? <TestLink test={test} /> : catalog.table(id) ? <TableLink id={id} /> : <LongName name={name} />,
    },
    { title: `0 to ${formatSeconds(run.seconds)}`, look: 'fill', cell: bar },
    { title: 'Time', look: 'number extra', cell: ({ seconds }) => `${seconds.toFixed(2)}s` },
    { title: 'Rows', look: 'number extra', cell: ({ rows, test }) => !test && rows !== undefined && formatCount(rows) },
    {
      title: 'Why',
      look: 'muted extra',
      cell: ({ reason }) => (
        <span class="cell short" title={reason}>
          {reason}
        </span>
      ),
    },
    { title: 'Result', cell: ({ status }) => <Badge state={status} /> },
  ];
  const steps = run.steps.filter((step) => all || !isQuiet(step)).toSorted((a, b) => a.start - b.start);
  return (
    <section aria-label="Timeline">
      <Grid items={steps} columns={columns} />
      {quiet > 0 && quiet < run.steps.length && (
        <label class="toggle muted">
          <input type="checkbox" checked={all} onChange={() => setAll(!all)} />
          Show the {formatCount(quiet)} that passed or were reused
        </label>
      )}
    </section>
  );
}
