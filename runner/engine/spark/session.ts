import type { Row } from '../../base/columns.ts';
import { settleAll } from '../../base/promises.ts';
import { quoteName, quoteRelation, subquery } from '../../base/sql.ts';
import { type Binding, Interrupted, type Session, type WriteSpec, type WrittenFile } from '../engine.ts';
import type { ConnectClient } from './client.ts';
import { toQueryError } from './errors.ts';
import { type SparkPlan, type Query, type Reply, sqlQuery } from './protocol.ts';
import { scanFiles } from './scan.ts';
import { toRows } from './values.ts';
import { writeParquet } from './write.ts';

/** One use of a session on the server. Its temporary views are its names for tables. */
export class SparkSession implements Session {
  private readonly views = new Set<string>();
  private parts = 0;
  private fraction?: number;
  private closed = false;

  constructor(
    private readonly client: ConnectClient,
    private readonly id: string,
    private readonly interrupted: AbortSignal,
    /** Hands the server's session back, as clean as it came. */
    private readonly giveBack: () => void,
  ) {}

  async bind(bindings: readonly Binding[]): Promise<void> {
    for (const { relation, rows, where } of bindings) {
      const name = quoteRelation(relation, 'spark');
      const parts = 'sql' in rows ? [] : scanFiles(rows);
      if (parts[0] !== undefined && parts.length === 1 && where === undefined) {
        await this.createView(name, parts[0]);
        continue;
      }
      const names = await settleAll(parts.map((part) => this.nameOf(part)));
      const sql = 'sql' in rows ? rows.sql : names.map((part) => `select * from ${part}`).join(' union all ');
      await this.createView(
        name,
        sqlQuery(where === undefined ? sql : `select * from ${subquery(sql)} where ${where}`),
      );
    }
  }

  rows(sql: string): Promise<Row[]> {
    return this.run({ root: sqlQuery(sql) }, sql);
  }

  job(sql: string): Promise<Row[]> {
    return this.rows(sql);
  }

  write(sql: string, spec: WriteSpec): Promise<WrittenFile[]> {
    return writeParquet(this, sql, spec);
  }

  progress(): number | undefined {
    return this.fraction;
  }

  async nameOf(query: Query): Promise<string> {
    const name = quoteName(`__part_${this.parts++}`, 'spark');
    await this.createView(name, query);
    return name;
  }

  /** Runs a plan. `sql` is the text in it that an error's position refers to. */
  async run(plan: SparkPlan, sql: string): Promise<Row[]> {
    if (this.interrupted.aborted) throw new Interrupted();
    const batches: Uint8Array[] = [];
    try {
      await this.client.execute(this.id, plan, (reply) => {
        if (reply.arrowBatch) batches.push(reply.arrowBatch.data);
        this.fraction = fractionDone(reply) ?? this.fraction;
      });
    } catch (error) {
      throw this.interrupted.aborted ? new Interrupted() : toQueryError(error, sql, this.client.remote);
    } finally {
      this.fraction = undefined;
    }
    return batches.flatMap(toRows);
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    const drops = [...this.views].map((name) => this.rows(`drop view ${name}`));
    // A session that still has views is not used again, and the engine frees it at the end.
    if ((await Promise.allSettled(drops)).every((drop) => drop.status === 'fulfilled')) this.giveBack();
  }

  private async createView(name: string, input: Query): Promise<void> {
    const sql = 'sql' in input ? input.sql.query : '';
    await this.run({ command: { createDataframeView: { input, name, replace: true } } }, sql);
    // Only now, so that dropping it can never hit a view of the cluster's catalog.
    this.views.add(name);
  }
}

/** Stages appear as Spark plans them, so this can fall as well as rise. */
function fractionDone({ executionProgress }: Reply): number | undefined {
  const stages = executionProgress?.stages ?? [];
  const tasks = stages.reduce((sum, stage) => sum + (stage.numTasks ?? 0), 0);
  const done = stages.reduce((sum, stage) => sum + (stage.numCompletedTasks ?? 0), 0);
  return tasks === 0 ? undefined : Math.min(done / tasks, 1);
}
