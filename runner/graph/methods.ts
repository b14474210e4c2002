import { isBuilt, labelOf, materializationOf, type Node, resourceTypeOf, sourcesAmong } from '../compile/manifest.ts';

/** The status of each node in the last run, by id. */
export type LastResults = ReadonlyMap<string, string>;

/** Each method gives the words that select a node. A selector's value, or its glob, is matched against them. */
export const METHODS: Readonly<Record<string, (node: Node, last: LastResults) => readonly string[]>> = {
  fqn: bareWords,
  tag: (node) => node.tags,
  path: (node) => filesOf(node).flatMap(prefixes),
  file: (node) => filesOf(node).map((file) => file.slice(file.lastIndexOf('/') + 1)),
  source: (node) => sourcesAmong([node]).flatMap(({ table }) => [table.source, table.id]),
  resource_type: (node) => [resourceTypeOf(node)],
  'config.materialized': (node) =>
    isBuilt(node) && node.type !== 'kept' ? [materializationOf(node) ?? node.type] : [],
  'config.severity': (node) => (node.type === 'test' ? [node.severity] : []),
  test_type: (node) =>
    node.type === 'unit_test' ? ['unit'] : node.type === 'test' ? ['data', node.generic ? 'generic' : 'singular'] : [],
  test_name: (node) => (node.type === 'test' ? [node.generic ?? node.name] : []),
  result: (node, last) => [last.get(node.id) ?? []].flat(),
};

/** A value with no method is a path if it looks like one, as in dbt. */
export function defaultMethod(value: string): string {
  return /[/\\]/.test(value) ? 'path' : /\.(sql|py|csv|ya?ml)$/i.test(value) ? 'file' : 'fqn';
}

function bareWords(node: Node): string[] {
  if (node.type === 'kept') return [node.name, labelOf(node)];
  if (!isBuilt(node)) return node.type === 'source' ? [] : [node.name];
  const wordsIn = (folders: readonly string[]): string[] => [
    ...folders,
    ...prefixes([...folders, node.name].join('/')).map((path) => path.replaceAll('/', '.')),
  ];
  return [node.name, labelOf(node), node.layer, ...wordsIn(node.folders), ...wordsIn(node.movedFrom ?? [])];
}

function filesOf(node: Node): string[] {
  if (!isBuilt(node)) return [node.place.file];
  const former = node.movedFrom && node.place.file.replace(/^.*\//, () => `models/${node.movedFrom?.join('/')}/`);
  return [node.place.file, node.yamlPlace?.file, former].filter((file) => file !== undefined);
}

function prefixes(path: string): string[] {
  return path.split('/').map((_, i, parts) => parts.slice(0, i + 1).join('/'));
}
