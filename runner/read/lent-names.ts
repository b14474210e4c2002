import { quoteRelation, type Relation } from '../base/sql.ts';
import { type DatabaseObject, listObjects } from '../engine/duckdb/objects.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Binding } from '../engine/engine.ts';

/** The project's names in a session where a person makes tables and views too. Theirs are never dropped or replaced. */
export class LentNames {
  /** Digests of the CREATE statements of all that were ever bound, since a rollback brings back earlier ones. */
  private readonly definitions = new Set<string>();
  /** Being bound. If that is cut short, some of these are there, with definitions that were never noted. */
  private binding = new Set<string>();

  constructor(private readonly session: DuckSession) {}

  /** The earlier names go. Left as they were, they could stand in for a table that can no longer be read. */
  async replace(bindings: readonly Binding[]): Promise<void> {
    const taken = new Set<string>();
    for (const entry of await this.list()) {
      if (!this.definitions.has(entry.detail)) taken.add(keyOf(entry));
      else await this.session.run(`drop ${entry.kind} ${this.session.catalog}.${quoteRelation(entry)}`);
    }
    const free = bindings.filter(({ relation }) => !taken.has(keyOf(relation)));
    this.binding = new Set(free.map(({ relation }) => keyOf(relation)));
    await this.session.bind(free);
    await this.list();
  }

  /** What the session's database holds. Notes the definitions of the names that have just been bound. */
  private async list(): Promise<DatabaseObject[]> {
    // A PIVOT is bound as a table.
    const entries = await listObjects(this.session, this.session.catalog, ['table', 'view'], 'md5(sql)');
    for (const entry of entries) if (this.binding.has(keyOf(entry))) this.definitions.add(entry.detail);
    this.binding.clear();
    return entries;
  }
}

function keyOf(relation: Relation): string {
  return quoteRelation(relation).toLowerCase();
}
