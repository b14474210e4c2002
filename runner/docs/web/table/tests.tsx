import type { VNode } from 'preact';
import { formatCount, plural } from '../../../base/format.ts';
import type { TestDetail } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { Command } from '../parts/copy.tsx';
import { DataGrid } from '../parts/grid.tsx';
import { Ago, Badge, TableLink } from '../parts/labels.tsx';
import { Empty, Problems } from '../parts/notices.tsx';
import { LongName } from '../parts/test-list.tsx';
import { Code, Markdown } from '../parts/text.tsx';
import type { TabProps } from './tab.ts';

function needsAttention({ status }: TestDetail): boolean {
  return status === 'fail' || status === 'warn' || status === 'error';
}

export function TestsTab({ detail, query }: TabProps): VNode {
  if (detail.tests.length === 0) return <Empty>No test reads this table.</Empty>;
  const rankOf = (test: TestDetail): number => (test.name === query.test ? 0 : needsAttention(test) ? 1 : 2);
  return (
    <div class="tests">
      {detail.tests
        .toSorted((a, b) => rankOf(a) - rankOf(b))
        .map((test) => (
          <details key={test.name} open={rankOf(test) < 2}>
            <summary>
              <Badge state={test.status} />
              <LongName name={test.name} />
              <span class="muted">
                {test.finding && `${test.finding} · `}
                {test.note && `${test.note} · `}
                {test.ranAt !== undefined && <Ago time={test.ranAt} />}
              </span>
            </summary>
            <Markdown text={test.description} />
            <Problems problems={test.problems} />
            {test.tables.length > 1 && (
              <p class="badges">
                <span class="muted">Reads</span>
                {test.tables.map((id) => (
                  <TableLink id={id} />
                ))}
              </p>
            )}
            <Failures test={test} />
            {test.sql !== undefined && <Code text={test.sql} />}
          </details>
        ))}
    </div>
  );
}

function Failures({ test: { name, sample, failures = 0 } }: { test: TestDetail }): VNode {
  const catalog = useCatalog();
  if (!sample) return <></>;
  const shown = sample.rows.length;
  return (
    <>
      <DataGrid data={sample} />
      {shown < failures && (
        <div class="rest">
          <span class="muted">
            {shown > 0 && `${formatCount(shown)} of ${plural(failures, 'row')}. `}To see them all:
          </span>
          <Command text={catalog.command('show', name)} />
        </div>
      )}
    </>
  );
}
