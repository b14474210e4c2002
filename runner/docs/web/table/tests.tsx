import type { VNode } from 'preact';
import { plural } from '../../../base/format.ts';
import type { TestDetail } from '../../../site/data.ts';
import { DataGrid } from '../parts/grid.tsx';
import { Ago, Badge } from '../parts/labels.tsx';
import { Empty, Problems } from '../parts/notices.tsx';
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
              <span class="clip">{test.name}</span>
              <span class="muted">
                {test.failures ? `${plural(test.failures, 'failing row')} · ` : ''}
                {test.note && `${test.note} · `}
                {test.ranAt !== undefined && <Ago time={test.ranAt} />}
              </span>
            </summary>
            <Markdown text={test.description} />
            <Problems problems={test.problems} />
            {test.sample && <DataGrid data={test.sample} />}
            {test.sql !== undefined && <Code text={test.sql} />}
          </details>
        ))}
    </div>
  );
}
