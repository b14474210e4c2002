import { type Column, typeName } from '../../base/columns.ts';
import { collationOf } from '../../base/exact-types.ts';
import { quoteRelation, type Relation } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import type { Crossing } from '../../sql/keys/crossings.ts';
import { sameFamily } from '../../sql/keys/formulas.ts';

export interface KeyTypes {
  readonly faults: readonly Crossing[];
  /** Whether a collation makes different values of the key equal. */
  readonly collated: boolean;
}

/** Compares the type of each mapping with that of the key. */
export async function checkKeyTypes(
  session: DuckSession,
  key: Column,
  inputs: readonly { readonly relation: Relation; readonly mapping?: string }[],
): Promise<KeyTypes> {
  const faults: Crossing[] = [];
  let collated = collationOf(key.exact) !== undefined;
  for (const { relation, mapping } of inputs) {
    if (mapping === undefined) continue;
    try {
      for (const mapped of await session.describe(`select (\n${mapping}\n) as key from ${quoteRelation(relation)}`)) {
        const [own, wanted] = [typeName(mapped), typeName(key)];
        collated ||= collationOf(mapped.exact) !== undefined;
        if (sameFamily(own, wanted)) continue;
        faults.push({
          message: `the mapping of ${relation.name} gives ${own}, but "${key.name}" is ${wanted}`,
          hint: `Cast it to ${wanted}, in the mapping and in the SQL.`,
        });
      }
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      faults.push({ message: `the mapping of ${relation.name} fails: ${error.message}`, hint: error.hint });
    }
  }
  return { faults, collated };
}
