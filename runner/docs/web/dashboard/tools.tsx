import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../base/errors.ts';
import type { ChartData, PlannedChart } from '../../../site/dashboard-data.ts';
import { useCatalog } from '../catalog.ts';
import { load } from '../load.ts';
import { CopyButton } from '../parts/copy.tsx';
import { TableLink } from '../parts/labels.tsx';
import { Code } from '../parts/text.tsx';
import { csvOf, runnableSql, saveCsv } from './take-away.ts';

/** `data` is absent while the rows on the screen are not those of the filters. */
export function CsvButton({ file, data }: { file: string; data?: ChartData }): VNode {
  const [error, setError] = useState<string>();
  const save = async (ready: ChartData): Promise<void> => {
    const shapes = ready.chart.type === 'map' ? (await load(`shapes/${file}`)).shapes : undefined;
    saveCsv(ready.chart.title, csvOf(ready, shapes));
    setError(undefined);
  };
  return (
    <button
      title={error ?? 'Download its rows'}
      disabled={!data || data.columns.length === 0 || data.problems.length > 0}
      onClick={() => data && save(data).catch((fault: unknown) => setError(messageOf(fault)))}
    >
      {error === undefined ? 'CSV' : 'CSV failed'}
    </button>
  );
}

export function ChartSql({ planned, data }: { planned: PlannedChart; data?: ChartData }): VNode {
  const catalog = useCatalog();
  const sql = runnableSql(data ?? { ...planned, parameters: {} }).trim();
  return (
    <div class="chart-sql">
      <Code text={sql} />
      <p class="badges">
        {planned.tables.map((id) => (
          <TableLink id={id} />
        ))}
        {/* An argument that starts with a comment would be taken for a flag. */}
        <CopyButton text={catalog.command('query', sql.replace(/^-/, ' -'))} caption="Copy as a taxi query command" />
      </p>
    </div>
  );
}
