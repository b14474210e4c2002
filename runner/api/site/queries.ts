import type { Value } from '../../base/columns.ts';
import { problemsOf } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { labelOf, type Node, type RelationNode } from '../../compile/manifest.ts';
import { withSession } from '../../engine/engine.ts';
import { Inputs, type Substitutes } from '../../execute/inputs.ts';
import { findRawFiles, type RawFiles } from '../../workspace/raw-files.ts';
import { State } from '../../plan/state.ts';
import { asPublished } from '../../plan/views.ts';
import type { DataFile, Snapshot } from '../../store/snapshot.ts';
import type { Rows } from './data.ts';
import type { Reading } from './reading.ts';
import { ROWS_LEFT_OUT } from './runs.ts';

const PREVIEW_ROWS = 50;

export type Answer = Rows & { readonly types: readonly string[] };

type Reader = Pick<Node, 'dependsOn'>;

/** The only place where the site reads rows. Its SQL comes from the project, never from a request. */
export class Queries {
  private raw?: Promise<RawFiles>;
  private published?: Promise<State>;

  constructor(private readonly reading: Reading) {}

  /** Up to `most` rows, in the query's order. */
  async ask(reader: Reader, sql: string, most: number, substitutes?: Substitutes): Promise<Answer> {
    const { withRows } = this.reading;
    const state = await (this.published ??= this.asReadersHaveIt());
    const { workspace } = state;
    const none = (note: string): Answer => ({ columns: [], types: [], rows: [], note });
    if (!withRows) return none(ROWS_LEFT_OUT);
    const unbuilt = state.tablesRead(reader).find((table) => !state.snapshot(table));
    if (unbuilt) return none(`${labelOf(unbuilt)} has not been built yet.`);

    const withRaw = state.sourcesRead(reader).length > 0 && new State(workspace, await this.rawFiles());
    const inputs = new Inputs(withRaw ? await withRaw.load(state.tablesRead(reader)) : state, () => undefined);
    const { bindings } = await inputs.bind(reader, 'duckdb', substitutes);
    return withSession(workspace.duck, bindings, async (session) => {
      let answer: Answer = { columns: [], types: [], rows: [] };
      const rows: (readonly Value[])[] = [];
      for await (answer of session.stream(sql)) if (rows.push(...answer.rows) >= most) break;
      return { ...answer, rows: rows.slice(0, most) };
    });
  }

  /** Some rows of a table, from as few of its files as will do. */
  async preview(node: RelationNode): Promise<Rows> {
    const snapshot = this.reading.state.snapshot(node);
    const order = snapshot?.partitionBy.map((name) => `${quoteName(name)} desc`).join(', ');
    const some = `select * from ${quoteRelation(node.relation)} limit ${PREVIEW_ROWS}`;
    try {
      const substitutes: Substitutes = {
        slices: snapshot && new Map([[node.id, { files: fullestFiles(snapshot), rows: PREVIEW_ROWS }]]),
        sourceFiles:
          node.type === 'source' && this.reading.withRows
            ? new Map([
                [
                  node.id,
                  (await this.rawFiles())
                    .of(node)
                    .toSorted((a, b) => a.bytes - b.bytes)
                    .slice(0, 1),
                ],
              ])
            : undefined,
      };
      const sql = order ? `select * from (${some}) order by ${order}` : some;
      return await this.ask({ dependsOn: [node.id] }, sql, PREVIEW_ROWS, substitutes);
    } catch (error) {
      return { columns: [], rows: [], note: `No preview: ${problemsOf(error)[0]?.message}` };
    }
  }

  /** With each view as it was published. */
  private async asReadersHaveIt(): Promise<State> {
    const { workspace: project, state } = this.reading;
    const { workspace } = await asPublished(project, (await project.warehouse.catalog()).listings);
    return workspace === project ? state : new State(workspace, undefined).load(workspace.graph.nodes);
  }

  private rawFiles(): Promise<RawFiles> {
    const { workspace } = this.reading;
    return (this.raw ??= findRawFiles(workspace, workspace.target.raw));
  }
}

/** The smallest partitions often hold only strays, which would give a wrong first impression. */
function fullestFiles({ files }: Snapshot): DataFile[] {
  let rows = 0;
  return files
    .toSorted((a, b) => b.rows - a.rows || compareText(b.path, a.path))
    .filter((file) => (rows += file.rows) - file.rows < PREVIEW_ROWS);
}
