import { describePlace } from '../base/errors.ts';
import { isBuilt, isModel, type RelationNode } from '../compile/manifest.ts';
import { countRows } from '../store/versions/version.ts';
import type { Columns } from './columns.ts';
import type { TableDetail } from './data.ts';
import { listPartitions, profileColumns } from './profiles.ts';
import { filesInLogs } from './raw-files.ts';
import { pastProblems, type SiteState, withCode } from './state.ts';
import { hideSecrets } from './secrets.ts';
import { failedBuild } from './summaries.ts';
import { describeTest, testsOf } from './tests.ts';

/** A table's own page, but for its columns' descriptions and its preview. */
export async function describeTable(node: RelationNode, seen: SiteState, columns: Columns): Promise<TableDetail> {
  const { workspace, state, withRows } = seen;
  const current = state.current(node);
  const table = current && (await workspace.warehouse.catalog()).table(current);
  const [stored, history = []] = await Promise.all([current && table?.at(current.version), table?.history()]);
  const partitions = stored ? listPartitions(stored) : [];
  const profiles = stored ? profileColumns(stored) : [];

  const present = [
    ...(seen.damaged.get(node) ?? []),
    ...(withRows || node.type !== 'seed' ? (await columns.typesOf(node)).problems : []),
  ];
  const failure = withRows ? failedBuild(node, seen) : undefined;
  const past = (failure ? pastProblems(failure, workspace.root) : []).filter(
    (problem) => !present.some(({ message }) => message === problem.message),
  );
  return {
    file: describePlace(node.place),
    facts: factsOf(node, await columns.upkeepOf(node)).filter(([, value]) => value !== ''),
    template: 'template' in node ? node.template : undefined,
    sql: 'sql' in node ? hideSecrets(node.sql.text) : undefined,
    problems: [...withCode(present, seen.sourceRoot), ...past],
    tests: testsOf(node, seen).map((test) => describeTest(test, seen)),
    profiles: withRows ? profiles : profiles.map(({ name, nulls }) => ({ name, nulls })),
    files: stored?.files.length ?? 0,
    partitionBy: stored?.partitionBy ?? [],
    partitionCount: partitions.length,
    partitions: withRows ? partitions : [],
    versions: history.reverse().map(({ version, timestamp, reason, rows, added, removed }) => {
      return { version, timestamp, reason, rows, rowsAdded: countRows(added), rowsRemoved: countRows(removed) };
    }),
    rawFiles: withRows && node.type === 'source' ? filesInLogs(node, seen) : [],
  };
}

function factsOf(node: RelationNode, upkeep = ''): [string, string][] {
  const tags: [string, string] = ['Tags', node.tags.join(', ')];
  if (!isBuilt(node)) {
    const { files, database } = node.table.options;
    return [
      ['Database', database ? `${database.name} · ${database.table ?? 'a query'}` : ''],
      ['Raw files', files.match.join(', ')],
      tags,
    ];
  }
  if (node.type === 'kept') {
    const keeps = node.raw.table.options.files.keep === 'all' ? 'every delivery' : "each file's latest content";
    return [['Keeps', keeps], ...factsOf(node.raw)];
  }
  const { partitionBy, sortBy } = node.layout;
  return [
    ['Incremental by', upkeep.replace(/^by /, '')],
    ['Unique key', node.type === 'snapshot' ? node.tracking.key.join(', ') : ''],
    ['Partitioned by', partitionBy.join(', ')],
    ['Sorted by', sortBy.map(({ column, descending }) => (descending ? `${column} desc` : column)).join(', ')],
    ['Packages', node.type === 'python' ? node.packages.join(', ') : ''],
    ['Runs', isModel(node) && node.alwaysRun ? 'every time' : ''],
    ['Contract', isModel(node) && node.contract ? 'enforced' : ''],
    ['Exported as', node.exportCsv ? 'CSV' : ''],
    tags,
  ];
}
