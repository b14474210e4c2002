import type { Problem } from '../base/errors.ts';
import { quoteName, type Relation } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import {
  isBuilt,
  isModel,
  materializationOf,
  isRelation,
  isTest,
  isView,
  type Node,
  type RelationNode,
} from '../compile/manifest.ts';
import { countBytes, countRows } from '../store/versions/version.ts';
import { isStandIn, viewFingerprint } from '../workspace/published.ts';
import type { Health, SelectionData, SiteIndex, TableSummary, TestSummary } from './data.ts';
import { sizeOfSource } from './raw-files.ts';
import { keyOf, type SiteState } from './state.ts';
import { type LastResult, summarizeRun, tally } from './runs.ts';
import { summarizeTest, testsOf } from './tests.ts';

/** The words that DuckDB does not take for the name of a schema. */
const RESERVED = new Set(
  `all analyse analyze and anti any array as asc asof asymmetric at authorization binary both by case cast check collate
  collation column columns concurrently constraint create cross default deferrable desc describe distinct do else end
  except false fetch for foreign freeze from full generated glob group having ilike in initially inner intersect into is
  isnull join lambda lateral leading left like limit map natural not notnull null offset on only or order outer overlaps
  pivot pivot_longer pivot_wider placing positional primary qualify references returning right select semi show similar
  some struct summarize symmetric table tablesample then to trailing true try_cast tuple union unique unpack unpivot
  using variadic verbose when where window with`.split(/\s+/),
);

/** All that the first page shows of a project and its warehouse. */
export function summarize(
  seen: SiteState,
): Omit<SiteIndex, 'live' | 'withRows' | 'madeAt' | 'problems' | 'dashboards' | 'flags'> {
  const { workspace, state, runs } = seen;
  const { graph, manifest, target } = workspace;
  const tests = graph.nodes.filter(isTest).map((test) => summarizeTest(test, seen));
  const withStatus = (...statuses: string[]): TestSummary[] => tests.filter(({ status }) => statuses.includes(status));
  const [lastRun] = runs.reports;
  return {
    name: manifest.settings.name,
    description: manifest.settings.description,
    target: target.name,
    branch: workspace.warehouse.branch,
    unfinished: workspace.warehouse.branch === undefined ? undefined : unfinishedOf(seen),
    layers: Object.fromEntries(
      Object.entries(manifest.settings.layers).map(([name, layer]) => [name, layer.description]),
    ),
    synthetic: target.generate !== undefined || graph.nodes.some((node) => state.current(node)?.built?.synthetic),
    tables: graph.nodes.filter(isRelation).map((node) => summarizeTable(node, seen)),
    tests: tally(tests),
    failing: [...withStatus('error', 'fail'), ...withStatus('warn')],
    lastRun: lastRun && summarizeRun(lastRun),
  };
}

/** Only the site reads a layer's description, so one with a wrong name never stops a run. */
export function checkLayers({ layers, tables }: Pick<SiteIndex, 'layers' | 'tables'>): Problem[] {
  const known = new Set(tables.map(({ layer }) => layer));
  return Object.keys(layers)
    .filter((name) => !known.has(name))
    .map((name) => ({
      message: `"layers" describes "${name}", and no table is in such a layer`,
      place: { file: 'project.yml' },
      hint: didYouMean(name, known),
    }));
}

function unfinishedOf({ workspace, state, runs, listings }: SiteState): SiteIndex['unfinished'] {
  const build = runs.reports.find(({ command }) => command !== 'test');
  const edited = workspace.graph.nodes.filter(isBuilt).filter((node) => {
    if (isStandIn(node)) return false;
    if (isView(node)) return listings.get(node.name)?.view?.fingerprint !== viewFingerprint(node.duckSql.text);
    return state.current(node)?.built?.fingerprint !== state.fingerprint(node);
  });
  return {
    failedRun: build && build.status !== 'success' ? summarizeRun(build).key : undefined,
    edited: edited.map(({ id }) => id),
  };
}

/** As a person would write it, with quotes only where they are needed. */
function spellRelation({ schema, name }: Relation): string {
  return [schema, name]
    .map((part) => (/^[a-z_]\w*$/i.test(part) && !RESERVED.has(part.toLowerCase()) ? part : quoteName(part)))
    .join('.');
}

function summarizeTable(node: RelationNode, seen: SiteState): TableSummary {
  const stored = seen.state.current(node);
  return {
    id: node.id,
    key: keyOf(node.id),
    name: node.name,
    layer: node.type === 'source' ? 'sources' : node.layer,
    relation: spellRelation(node.relation),
    kind: isModel(node) ? (materializationOf(node) ?? 'table') : node.type === 'kept' ? 'kept source' : node.type,
    language: node.type === 'python' ? 'python' : undefined,
    description: node.description,
    parents: node.dependsOn,
    helper: (node.type !== 'source' && node.helper) || undefined,
    health: healthOf(node, seen),
    rows: stored && countRows(stored.files),
    bytes: stored && countBytes(stored.files),
    ...(node.type === 'source' ? sizeOfSource(node, seen) : {}),
    builtAt: stored?.timestamp,
  };
}

function healthOf(node: RelationNode, seen: SiteState): Health {
  const { state, stale, damaged, runs } = seen;
  if (damaged.has(node) || failedBuild(node, seen)) return 'error';
  const results = testsOf(node, seen).map((test) => runs.last.get(test.id)?.status);
  if (results.includes('fail') || results.includes('error')) return 'fail';
  const tables = isView(node) ? state.tablesRead(node) : node.type === 'source' ? [] : [node];
  if (tables.some((table) => !state.current(table))) return 'unbuilt';
  if (tables.some((table) => stale.has(table))) return 'stale';
  return results.includes('warn') ? 'warn' : node.type === 'source' ? 'source' : 'built';
}

/** The last build of a table, if it failed and nothing has been published since. */
export function failedBuild(node: Node, { runs, state }: SiteState): LastResult | undefined {
  const result = runs.last.get(node.id);
  return result?.status === 'error' && result.endedAt > (state.current(node)?.timestamp ?? 0) ? result : undefined;
}

/** The project's nodes without their SQL and fixtures, which no selector reads. */
export function selectionData({ workspace, runs }: SiteState): SelectionData {
  const sql = { text: '', file: '', lines: [] };
  const slim = (node: Node): Node => {
    const description = '';
    switch (node.type) {
      case 'model':
        return { ...node, description, columns: [], incremental: undefined, template: '', sql, duckSql: sql };
      case 'python':
        return { ...node, description, columns: [], template: '', config: '', meta: '' };
      case 'snapshot':
        return { ...node, description, columns: [], template: '', sql, duckSql: sql };
      case 'test':
        return { ...node, description, sql, duckSql: sql, condition: undefined };
      case 'unit_test':
        return { ...node, description, sql, given: {}, expect: { ...node.expect, rows: [] } };
      default:
        return { ...node, description, columns: [] };
    }
  };
  const results = runs.reports.find((report) => report.results.length > 0)?.results ?? [];
  return { nodes: workspace.graph.nodes.map(slim), lastResults: results.map(({ id, status }) => [id, status]) };
}
