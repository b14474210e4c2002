import { quoteRelation, type Relation } from '../base/sql.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Binding } from '../engine/engine.ts';

interface Entry extends Relation {
  /** A PIVOT is bound as a table. */
  readonly kind: string;
  /** A digest of its CREATE statement. */
  readonly definition: string;
}

/** The project's names in a session where a person makes tables and views too. Theirs are never dropped or replaced. */
export class LentNames {
  /** All that were ever bound, since a rollback brings back earlier ones. */
  private readonly definitions = new Set<string>();
  /** Being bound. If that is cut short, some of these are there, with definitions that were never noted. */
  private binding = new Set<string>();

  constructor(private readonly session: DuckSession) {}

  /** The earlier names go. Left as they were, they could stand in for a table that can no longer be read. */
  async replace(bindings: readonly Binding[]): Promise<void> {
    const taken = new Set<string>();
    for (const entry of await this.list()) {
      if (!this.definitions.has(entry.definition)) taken.add(keyOf(entry));
      else await this.session.run(`drop ${entry.kind} ${this.session.catalog}.${quoteRelation(entry)}`);
    }
    const free = bindings.filter(({ relation }) => !taken.has(keyOf(relation)));
    this.binding = new Set(free.map(({ relation }) => keyOf(relation)));
    await this.session.bind(free);
    await this.list();
  }

  /** What the session's database holds. Notes the definitions of the names that have just been bound. */
  private async list(): Promise<Entry[]> {
    const lists = ['table', 'view'].map(
      (kind) => `select '${kind}' as kind, schema_name, ${kind}_name as name, md5(sql) as definition
        from system.main.duckdb_${kind}s() where database_name = '${this.session.catalog}' and not internal`,
    );
    const entries = (await this.session.rows(lists.join(' union all '))).map((row) => ({
      kind: String(row.kind),
      schema: String(row.schema_name),
      name: String(row.name),
      definition: String(row.definition),
    }));
    for (const entry of entries) if (this.binding.has(keyOf(entry))) this.definitions.add(entry.definition);
    this.binding.clear();
    return entries;
  }
}

function keyOf(relation: Relation): string {
  return quoteRelation(relation).toLowerCase();
}
