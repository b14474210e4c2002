import type { TableDetail, TableSummary } from '../../../site/data.ts';
import type { Query } from '../route.ts';

export interface TabProps {
  readonly table: TableSummary;
  readonly detail: TableDetail;
  readonly query: Query;
}
