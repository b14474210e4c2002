import type { Problem } from '../base/errors.ts';
import type { ProjectFiles } from '../project/files.ts';
import { isMapping } from '../project/folder-config.ts';
import { findDuplicates } from '../project/load.ts';
import { type Located, readProperties } from '../project/properties.ts';
import { type Chart, chartSchema, dashboardFrameSchema, parametersOf } from '../project/schemas/dashboard.ts';
import { type KeyPath, parseYaml, validate } from '../project/yaml.ts';

export interface Declared extends Located<'dashboards'> {
  /** For each chart that stands in for one whose YAML is wrong: what is wrong with that. */
  readonly faults: ReadonlyMap<Chart, readonly Problem[]>;
}

/** Only the site reads dashboards, so a fault in one never stops a run. */
export function readDashboards({ properties }: ProjectFiles, problems: Problem[]): Declared[] {
  const candidates = properties.filter(({ text }) => text.includes('dashboards'));
  // This tells of bad YAML and of unknown keys at the top.
  readProperties(candidates, problems);
  const dashboards = candidates.flatMap(({ file, text }) => {
    const yaml = parseYaml(text, file, []);
    const items = isMapping(yaml?.data) ? yaml.data.dashboards : undefined;
    if (!yaml || !Array.isArray(items)) return [];
    return items.flatMap(
      (item, i) => readDashboard(item, (path) => yaml.placeOf(['dashboards', i, ...path]), problems) ?? [],
    );
  });
  const named = dashboards.map(({ entry, placeOf }) => ({ name: entry.name, place: placeOf([]) }));
  problems.push(...findDuplicates('dashboards', named));
  return dashboards;
}

function readDashboard(item: unknown, placeOf: Declared['placeOf'], problems: Problem[]): Declared | undefined {
  const frame = validate(dashboardFrameSchema, item, placeOf, problems);
  if (!frame) return undefined;
  const parameters = frame.filters.flatMap((filter, i) =>
    [...new Set([filter.name, ...parametersOf(filter)])].map((name) => ({ name, place: placeOf(['filters', i]) })),
  );
  const [clash] = findDuplicates('filters', parameters);
  if (clash) return void problems.push(clash);

  const faults = new Map<Chart, Problem[]>();
  const charts = frame.charts.map((given, i) => {
    const own: Problem[] = [];
    const chart =
      validate(chartSchema, given, (path: KeyPath) => placeOf(['charts', i, ...path]), own) ?? standIn(given, i);
    if (own.length > 0) faults.set(chart, own);
    return chart;
  });
  return { entry: { ...frame, charts }, placeOf, faults };
}

/** Keeps a faulty chart's place on the page. */
function standIn(given: unknown, index: number): Chart {
  const { title, width } = isMapping(given) ? given : {};
  return {
    type: 'figures',
    title: typeof title === 'string' ? title : `Chart ${index + 1}`,
    description: '',
    width: width === 'half' ? 'half' : 'full',
    sql: '',
    values: [],
  };
}
