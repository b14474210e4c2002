import { quoteName } from '../../base/sql.ts';
import { isView, type Mapping, type RelationNode } from '../../compile/manifest.ts';
import type { Graph } from '../../graph/graph.ts';
import { partsOf } from '../../sql/keys/formulas.ts';
import type { Inferred } from '../../sql/keys/infer.ts';
import type { Side as Terms } from '../../sql/keys/search.ts';
import type { Input } from '../../sql/steps.ts';
import type { Term } from '../../sql/terms.ts';
import { columnIn, dayColumnIn } from './file-keys.ts';
import type { Side, Tracing, Upkeep } from './upkeep.ts';

/** Turns what was inferred into plain values, with each formula as SQL. */
export async function toUpkeep(
  inferred: Inferred,
  inputs: ReadonlyMap<RelationNode, Input>,
  names: readonly string[] | undefined,
  graph: Graph,
): Promise<Upkeep> {
  const { formulas, scans, columns, gathers, order } = inferred;
  const nodes = scans.flatMap((scan) => [...inputs].find(([, input]) => input === scan.input)?.[0] ?? []);
  // What a view with no syntax tree reads is read in a way that leads nowhere.
  const hidden = nodes.filter(isView).flatMap((view) => graph.inputs(view));
  const spell = async (side: Terms): Promise<Side> => {
    const spelled = [];
    for (const [scan, terms] of side) {
      const texts = [];
      for (const term of terms) texts.push((await formulas.spell(term)) ?? '');
      spelled.push({ read: scans.indexOf(scan), formulas: texts });
    }
    return spelled;
  };
  const links = [];
  for (const { inner, outer } of inferred.links)
    links.push({
      inner: await spell(inner),
      outer: await spell(outer),
      types: await formulas.commonTypes([inner, outer]),
    });
  const key = await spell(inferred.key);
  const types = await formulas.commonTypes([inferred.key], inferred.types);
  const keyNames = [...inferred.key.values()].flatMap(columnsIn).map((name) => name.toLowerCase());
  const tracing: Tracing = {
    reads: [...nodes, ...hidden].map(({ id }) => id),
    key,
    types,
    links,
    names: names && [...names, ...keyNames],
  };

  const keyed = key.flatMap(({ read }) => nodes[read] ?? []);
  const isExact = inferred.isExact && !keyed.some((input) => hidden.includes(input));
  const [column] = columns ?? [];
  if (inferred.isPartition && isExact && column !== undefined && keyed.every(({ type }) => type !== 'source')) {
    const mappings = key.map(({ read, formulas: [formula = ''] }) => [tracing.reads[read], toMapping(formula)]);
    return { by: 'partition', key: column, inputs: Object.fromEntries(mappings), tracing };
  }
  const ties = [];
  for (const side of inferred.ties) ties.push(...(await spell(side)));
  const [terms = []] = inferred.key.values();
  const parts = columns ?? columnsIn(terms);
  const name = gathers ? [...new Set(parts)].join(' and ') : undefined;
  return { by: 'rows', tracing, columns, name, isExact, ties, order };
}

function columnsIn(terms: readonly Term[]): string[] {
  return terms.flatMap(partsOf).flatMap((term) => (term.kind === 'column' ? term.name : []));
}

/** Only the plainest formulas are sure to mean the same to Spark. Any other has no text for it. */
function toMapping(duckSql: string): Mapping {
  const [column, timed] = [columnIn(duckSql), dayColumnIn(duckSql)];
  const day = timed && `cast(${quoteName(timed, 'spark')} as date)`;
  return { sql: column === undefined ? (day ?? '') : quoteName(column, 'spark'), duckSql };
}
