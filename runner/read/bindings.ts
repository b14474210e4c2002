import type { Problem } from '../base/errors.ts';
import type { RelationNode } from '../compile/manifest.ts';
import type { Binding } from '../engine/engine.ts';
import type { TableName, Version } from '../store/versions/version.ts';
import { Inputs } from '../workspace/inputs.ts';
import { findRawFiles } from '../workspace/raw-files.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The names that a view or a source needs, itself last, with each table at the version that `versionOf` gives. */
export async function bindPublished(
  node: RelationNode,
  workspace: Workspace,
  versionOf: (table: TableName) => Promise<Version | undefined>,
  warn: (problem: Problem) => void,
): Promise<{ bindings: readonly Binding[]; synthetic: boolean }> {
  const [reader, versions] = [{ dependsOn: [node.id] }, new Map<string, Version>()];
  const readsRaw = workspace.graph.inputs(reader).some((input) => input.type === 'source');
  const state = new State(workspace, readsRaw ? await findRawFiles(workspace) : undefined, versions);
  for (const table of state.tablesRead(reader)) {
    const version = await versionOf(table);
    if (version) versions.set(table.id, version);
  }
  const { bindings } = await new Inputs(state, warn).bind(reader, 'duckdb');
  return { bindings, synthetic: state.raw?.synthetic || [...versions.values()].some(({ built }) => built?.synthetic) };
}
