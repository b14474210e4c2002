/** The site's JSON files for dashboards. */
import type { Chart, Field, Filter } from '../project/schemas/dashboard.ts';
import type { Rows, ShownProblem } from './data.ts';

export type { Chart, Field, Filter };

/** A whole dashboard with no filter set, for programs. The page asks for each chart by itself. */
export interface DashboardData {
  readonly title: string;
  readonly description: string;
  readonly charts: readonly ChartData[];
}

/** All that the page needs before any chart's rows. */
export interface DashboardLayout {
  readonly title: string;
  readonly description: string;
  readonly filters: readonly FilterData[];
  readonly charts: readonly PlannedChart[];
}

export interface FilterData extends Pick<Filter, 'name' | 'type'> {
  readonly label: string;
  /** In the query's order. A range of months has those that occur, and one of dates its first and last. */
  readonly options: readonly FilterOption[];
  readonly problems: readonly ShownProblem[];
}

export interface FilterOption {
  /** As the address has it. */
  readonly value: string;
  readonly label: string;
}

export interface PlannedChart {
  /** Its `sql` is the rendered query. */
  readonly chart: Chart;
  readonly tables: readonly string[];
  /** The names of the filters that its query uses. */
  readonly filters: readonly string[];
}

export interface ChartData extends PlannedChart, Rows {
  /** What was bound to each `$name` of the query. */
  readonly parameters: Readonly<Record<string, string | readonly string[] | null>>;
  /** The columns that hold dates or times. */
  readonly timeColumns: readonly string[];
  readonly problems: readonly ShownProblem[];
}

/** A map's outlines, projected and simplified. */
export interface ShapesData {
  readonly width: number;
  readonly height: number;
  /** The largest first, so that none hides a smaller one. */
  readonly shapes: readonly Shape[];
  readonly note?: string;
  readonly problems: readonly ShownProblem[];
}

export interface Shape {
  readonly key: string;
  readonly label?: string;
  /** SVG path data. A hole winds against its outline. */
  readonly path: string;
}
