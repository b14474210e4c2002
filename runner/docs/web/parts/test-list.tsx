import type { VNode } from 'preact';
import type { TestSummary } from '../../../site/data.ts';
import { linkToTest } from '../route.ts';
import { Badge, TableLink } from './labels.tsx';
import { summarize } from './text.tsx';

/** A name that is too long for its line breaks after an underscore. */
export function LongName({ name }: { name: string }): VNode {
  return <span class="long-name">{name.split(/(?<=_)/).flatMap((part) => [part, <wbr />])}</span>;
}

export function TestLink({ test: { name, table } }: { test: TestSummary }): VNode {
  const text = <LongName name={name} />;
  return table === undefined ? text : <a href={linkToTest(table, name)}>{text}</a>;
}

/** Tests that fail or warn, each with what it found and the tables that it reads. */
export function TestList({ tests }: { tests: readonly TestSummary[] }): VNode {
  return (
    <ul class="tests findings">
      {tests.map((test) => (
        <li key={test.name}>
          <div class="line">
            <Badge state={test.status} />
            <TestLink test={test} />
            <span class="muted">{test.finding}</span>
          </div>
          {test.description && <div class="muted">{summarize(test.description)}</div>}
          <div class="badges">
            {test.tables.map((id) => (
              <TableLink id={id} />
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
