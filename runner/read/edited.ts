import type { Problem } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { type BuiltNode, isBuilt, isModel, isView, labelOf, type Node } from '../compile/manifest.ts';
import { settingsDigest } from '../workspace/fingerprint.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A warning about those of these tables whose model or seed is no longer what they were built from. */
export async function warnOfEdits(read: readonly Node[], project: Workspace): Promise<Problem[]> {
  const ids = new Set(read.map(({ id }) => id));
  const tables = project.graph.nodes
    .filter(isBuilt)
    .filter((node) => ids.has(node.id) && !isView(node) && (isModel(node) || node.type === 'seed'));
  const state = await new State(project, undefined).load(tables);
  await state.namedFiles.load(tables.filter(({ type }) => type === 'python'));
  const isEdited = (node: BuiltNode): boolean => {
    const stored = state.current(node);
    // With another engine or other vars, every fingerprint differs, edited or not.
    if (!stored?.built || state.changedVars(stored).length > 0) return false;
    const { fingerprint, files, settings = settingsDigest(project) } = stored.built;
    const modules = Object.entries(state.namedFiles.of(node) ?? {}).filter(([path]) => path.endsWith('.py'));
    return (
      settings === settingsDigest(project) &&
      (fingerprint !== state.fingerprint(node) || modules.some(([path, digest]) => files?.[path] !== digest))
    );
  };
  const edited = tables.filter(isEdited);
  const [first] = edited;
  if (!first) return [];
  return [
    {
      message: `${listSome(edited.map(labelOf))} ${edited.length === 1 ? 'has' : 'have'} been edited since the build that this reads`,
      hint: `\`taxi show ${first.name}\` previews the edit, and \`taxi build\` publishes it.`,
    },
  ];
}
