import { type Problem, UsageError } from '../base/errors.ts';
import { quoteName, quoteRelation, subquery } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import { isTest, labelOf, type ModelNode, type Node } from '../compile/manifest.ts';
import type { Subject } from '../execute/show.ts';
import { readProjectFiles } from '../project/files.ts';
import { openingCtes } from '../sql/ctes.ts';
import { readVars, type Vars, type Workspace } from '../workspace/workspace.ts';

/** What `taxi show` is to run for a name: a test, a model's SQL or one step of it, or else a look at the table. */
export function subjectNamed(text: string, cte: string | undefined, { graph }: Workspace): Subject {
  const namesOf = (node: Node): string[] => [
    node.name,
    labelOf(node),
    node.id,
    ...(isTest(node) ? [] : [node.place.file]),
  ];
  const found = graph.nodes.filter((node) => namesOf(node).some((name) => name.toLowerCase() === text.toLowerCase()));
  const [node, another] = found;
  if (!node) {
    const hint = didYouMean(text, graph.nodes.map(text.includes('.') ? labelOf : ({ name }) => name));
    throw new UsageError({
      message: `no model, seed, source or test named "${text}"`,
      hint: hint ?? '`taxi ls` lists them.',
    });
  }
  if (another)
    throw new UsageError({
      message: `"${text}" could be ${found.map(({ id }) => id).join(' or ')}`,
      hint: 'Give one of those.',
    });
  if (node.type === 'model') return cte === undefined ? whole(node) : upTo(cte, node, graph);
  if (cte !== undefined) throw new UsageError({ message: `--cte is for a SQL model, which "${node.name}" is not` });
  if (isTest(node)) return node;
  return {
    dependsOn: [node.id],
    duckSql: { text: `from ${quoteRelation(node.relation)}`, file: node.place.file, lines: [] },
  };
}

/** The same for a template that is in no file. */
export async function subjectOfTemplate(text: string, workspace: Workspace, vars?: Vars): Promise<Subject> {
  const { contextOfCompiled, renderQuery } = await import('../compile/context.ts');
  const [problems, options] = [[] as Problem[], { dialect: 'duckdb', vars: readVars(vars) } as const];
  const context = contextOfCompiled(workspace.manifest, readProjectFiles(workspace.root), options, problems);
  const { duckSql, uses } = renderQuery(context, { text, file: '--inline' });
  if (problems.length > 0) throw new UsageError(problems);
  return { dependsOn: [...uses.dependsOn], duckSql };
}

function whole({ id, dependsOn, duckSql, layout, materialized }: ModelNode): Subject {
  const keys = layout.sortBy.map(({ column, descending }) => quoteName(column) + (descending ? ' desc' : ''));
  const isSorted = keys.length > 0 && materialized !== 'view';
  return {
    id,
    dependsOn,
    duckSql,
    wrap: isSorted ? (sql) => `from ${subquery(sql)} order by ${keys.join(', ')}` : undefined,
  };
}

function upTo(name: string, node: ModelNode, graph: Workspace['graph']): Subject {
  const ctes = openingCtes(node.duckSql.text);
  const cte = ctes.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!cte) {
    const hint =
      ctes.length > 0 ? `It opens with ${ctes.map((each) => each.name).join(', ')}.` : 'It does not open with `with`.';
    throw new UsageError({ message: `"${node.name}" has no CTE named "${name}"`, place: node.place, hint });
  }
  const text = `${node.duckSql.text.slice(0, cte.end)} select * from ${cte.written}`;
  // What only the later steps read need not be built.
  const dependsOn = node.dependsOn.filter((id) => text.includes(quoteRelation(graph.relation(id).relation)));
  return { id: node.id, dependsOn, duckSql: { ...node.duckSql, text } };
}
