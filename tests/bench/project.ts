import type { Problem } from '../../runner/base/errors.ts';
import { type Dialect, quoteRelation } from '../../runner/base/sql.ts';
import { compileProject, newContext } from '../../runner/compile/compile.ts';
import { renderQuery } from '../../runner/compile/context.ts';
import {
  type BuiltNode,
  isBuilt,
  isRelation,
  type Manifest,
  type Node,
  type SourceNode,
} from '../../runner/compile/manifest.ts';
import { Duck } from '../../runner/engine/duckdb/duck.ts';
import type { DuckSession } from '../../runner/engine/duckdb/session.ts';
import { withSession } from '../../runner/engine/engine.ts';
import { readProjectFiles } from '../../runner/project/files.ts';
import { loadProject } from '../../runner/project/load.ts';
import type { Declarations } from '../../runner/project/project.ts';
import { repoRoot } from './folders.ts';
import { hasFiles, sourceQuery } from './sources.ts';

let loaded: Declarations | undefined;

function fromProject<T>(work: (project: Declarations, problems: Problem[]) => T): T {
  const problems: Problem[] = [];
  const project = (loaded ??= loadProject(readProjectFiles(repoRoot), problems));
  const result = project && work(project, problems);
  if (result === undefined || problems.length > 0) throw new Error(problems.map((each) => each.message).join('\n'));
  return result;
}

/** Renders a DuckDB query that uses the project's macros. */
export function render(text: string): string {
  return fromProject((project, problems) => {
    const context = newContext(project, { dialect: 'duckdb', vars: {} }, problems);
    return renderQuery(context, { text, file: 'the benchmark' }).sql.text;
  });
}

/** The taxi project as compiled for one engine, to be run by another tool on the files in `raw`. */
export class Pipeline {
  readonly manifest: Manifest;
  /** The seeds and models, each after its inputs. */
  readonly tables: readonly BuiltNode[];

  constructor(
    private readonly dialect: Dialect,
    private readonly raw: string,
    vars: Record<string, unknown> = {},
  ) {
    this.manifest = fromProject((project, problems) => compileProject(project, { dialect, vars }, problems));
    const withInputs = (node: Node): Node[] => [...this.inputs(node).flatMap(withInputs), node];
    this.tables = [...new Set(this.manifest.nodes.filter(isBuilt).flatMap(withInputs))].filter(isBuilt);
  }

  /** The SQL of a model or test, with each source read from its files and, given `refer`, each table named by it. */
  sql(node: Node & { sql: { text: string } }, refer?: (table: BuiltNode) => string): string {
    return this.inputs(node)
      .filter(isRelation)
      .reduce((sql, input) => {
        const name = quoteRelation(input.relation, this.dialect);
        const spelled = isBuilt(input) ? refer?.(input) : `(${sourceQuery(input.table, this.raw, this.dialect)})`;
        return sql.replaceAll(name, () => spelled ?? name);
      }, node.sql.text);
  }

  /** Our views, and the tables that no raw file feeds: a partitioned COPY of no rows leaves no types to read back. */
  isView(table: BuiltNode): boolean {
    const sourcesOf = (node: Node): SourceNode[] =>
      node.type === 'source' ? [node] : this.inputs(node).flatMap(sourcesOf);
    const sources = sourcesOf(table);
    const empty = sources.length > 0 && !sources.some((source) => hasFiles(source.table, this.raw));
    return empty || (table.type === 'model' && table.materialized === 'view');
  }

  private inputs(node: Node): Node[] {
    return this.manifest.nodes.filter((other) => node.dependsOn.includes(other.id));
  }
}

/** A query in the order that the table asks for inside its files. */
export function sorted(sql: string, { layout }: BuiltNode): string {
  const keys = layout.sortBy.map(({ column, descending }) => `${column}${descending ? ' desc' : ''}`);
  return keys.length === 0 ? sql : `select * from (\n${sql}\n) order by ${[...layout.partitionBy, ...keys].join(', ')}`;
}

/** The options of DuckDB's COPY that give a table our layout. */
export function copyOptions({ layout }: BuiltNode): Record<string, string> {
  return {
    compression: layout.compression ?? 'snappy',
    ...(layout.compression === 'zstd' && { compression_level: '1' }),
    ...(layout.rowGroupSize && { row_group_size: String(layout.rowGroupSize) }),
    ...(layout.partitionBy.length > 0 && { partition_by: `(${layout.partitionBy.join(', ')})` }),
  };
}

export async function withDuck<T>(work: (session: DuckSession) => Promise<T>): Promise<T> {
  const duck = new Duck();
  try {
    return await withSession(duck, [], work);
  } finally {
    await duck.close();
  }
}
