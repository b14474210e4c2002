import { describePlace, type Place, type Problem } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { SNAPSHOT_LAYER } from '../store/versions/version.ts';
import { nameOfFile, type ProjectFiles } from './files.ts';
import { readFolderConfig } from './folder-config.ts';
import type { Documented, ModelFile, Declarations, SeedFile, SnapshotFile } from './project.ts';
import { type Located, type Properties, readDocumented, readProperties, readSource } from './properties.ts';
import { modelConfigEntries, modelConfigSchema, seedConfigEntries, seedConfigSchema } from './schemas/config.ts';
import { snapshotConfigEntries, snapshotConfigSchema } from './schemas/config.ts';
import { projectSchema } from './schemas/settings.ts';
import { readOtherUnitTests, readUnitTests } from './unit-tests.ts';
import { type KeyPath, parseYaml, validate, type YamlFile } from './yaml.ts';

/** DuckDB has a database or schema of each of these names, which would make `layer.model` ambiguous. */
const RESERVED_LAYERS = ['memory', 'system', 'temp', 'information_schema', 'pg_catalog'];

const UNDOCUMENTED: Documented = { description: '', columns: [], tests: [] };

/** Validates a project's files, adding every fault to `problems`. Undefined when `project.yml` itself is unusable. */
export function loadProject(files: ProjectFiles, problems: Problem[]): Declarations | undefined {
  const { yaml, settings } = readSettings(files, problems);
  const warnings = [...files.warnings];
  const properties = readProperties(files.properties, problems, warnings);
  const modelEntries = entriesByName(
    'models',
    files.models.map(({ file }) => file),
    properties,
    problems,
  );
  const seedEntries = entriesByName('seeds', files.seeds, properties, problems);
  const snapshotEntries = properties.entries('snapshots');
  const sources = properties.entries('sources').flatMap((source) => readSource(source, problems));
  const fixtures = new Map(files.fixtures.map((fixture) => [nameOfFile(fixture.file), fixture]));
  const unitTests = readUnitTests(properties, fixtures, problems);

  const unit = files.otherTests.unit.flatMap((file) => readOtherUnitTests(file, fixtures, warnings));
  if (!yaml || !settings) return undefined;

  const tree = (key: 'models' | 'seeds' | 'snapshots', paths: readonly string[], entries: object) => ({
    data: settings[key],
    placeOf: (path: KeyPath) => yaml.placeOf([key, ...path]),
    configKeys: Object.keys(entries),
    projectName: settings.name,
    tables: paths.map((file) => [...foldersOf(file), nameOfFile(file)]),
  });
  const modelPaths = files.models.map(({ file }) => file);
  const modelConfigs = readFolderConfig(
    { ...tree('models', modelPaths, modelConfigEntries), schema: modelConfigSchema },
    problems,
  );
  const seedConfigs = readFolderConfig(
    { ...tree('seeds', files.seeds, seedConfigEntries), schema: seedConfigSchema },
    problems,
  );
  // A snapshot has no file of its own, so it is configured as if it had one beside its YAML.
  const pathOf = ({ entry, placeOf }: Located<'snapshots'>): string =>
    placeOf([]).file.replace(/[^/]*$/, `${entry.name}.yml`);
  const snapshotConfigs = readFolderConfig(
    { ...tree('snapshots', snapshotEntries.map(pathOf), snapshotConfigEntries), schema: snapshotConfigSchema },
    problems,
  );

  const describe = <Config>(
    file: string,
    located: Described<Config> | undefined,
    above: (table: string[]) => Config[],
  ) => {
    const [name, folders] = [nameOfFile(file), foldersOf(file)];
    const own = located ? [located.entry.config, { tags: located.entry.tags }] : [];
    const documented = located ? readDocumented(located.entry, located.placeOf, problems) : UNDOCUMENTED;
    return { name, file, folders, configs: [...above([...folders, name]), ...own], ...documented };
  };
  const models = files.models.map(({ file, text }): ModelFile => {
    const model = describe(file, modelEntries.get(nameOfFile(file)), modelConfigs);
    return { ...model, layer: model.folders[0] ?? 'main', text };
  });
  const seeds = files.seeds.map((file): SeedFile => ({
    ...describe(file, seedEntries.get(nameOfFile(file)), seedConfigs),
    layer: 'seeds',
  }));
  const snapshots = snapshotEntries.map((located): SnapshotFile => {
    const { file, line } = located.placeOf(['relation']);
    const relation = { text: located.entry.relation, line };
    return { ...describe(pathOf(located), located, snapshotConfigs), file, layer: SNAPSHOT_LAYER, relation };
  });
  problems.push(...checkLayers(models));

  const figures = (settings.report?.figures ?? []).map(({ name, title = name, sql }, i) => ({
    name,
    title,
    sql,
    place: yaml.placeOf(['report', 'figures', i, 'sql']),
  }));
  const tables = [
    ...[...models, ...seeds, ...snapshots].map(({ name, file }) => ({ name, place: { file } })),
    ...sources.flatMap(({ table }) => (table.options.files.keep ? [{ name: table.id, place: table.place }] : [])),
  ];
  problems.push(
    ...findDuplicates(snapshots.length > 0 ? 'models, seeds or snapshots' : 'models or seeds', tables),
    ...findDuplicates(
      'sources',
      sources.map(({ table }) => ({ name: table.id, place: table.place })),
    ),
    ...findDuplicates('unit tests', unitTests),
    ...findDuplicates('figures', figures),
  );
  const { root, macros, singularTests } = files;
  const otherTests = { ...files.otherTests, unit };
  return {
    root,
    settings,
    models,
    seeds,
    snapshots,
    sources,
    macros,
    singularTests,
    unitTests,
    otherTests,
    figures,
    warnings,
  };
}

/** `project.yml` alone. */
function readSettings(
  { project }: ProjectFiles,
  problems: Problem[],
): { yaml?: YamlFile; settings?: Declarations['settings'] } {
  const yaml = parseYaml(project.text, project.file, problems);
  return { yaml, settings: yaml && validate(projectSchema, yaml.data, yaml.placeOf, problems) };
}

type Described<Config> = Omit<Located<'models'>, 'entry'> & {
  readonly entry: Omit<Located<'models'>['entry'], 'config'> & { readonly config: Config };
};

function foldersOf(file: string): string[] {
  return file.split('/').slice(1, -1);
}

/** The YAML entries that describe the models or the seeds. */
function entriesByName<Kind extends 'models' | 'seeds'>(
  kind: Kind,
  files: readonly string[],
  properties: Properties,
  problems: Problem[],
): Map<string, Located<Kind>> {
  const names = new Set(files.map(nameOfFile));
  const entries = properties.entries(kind);
  const described = entries.map(({ entry, placeOf }) => ({ name: entry.name, place: placeOf([]) }));
  problems.push(...findDuplicates(`entries under "${kind}"`, described));
  for (const { name, place } of described.filter((each) => !names.has(each.name))) {
    problems.push({
      message: `"${name}" is described here, but ${kind}/ has no such file`,
      place,
      hint: didYouMean(name, names),
    });
  }
  return new Map(entries.map((located) => [located.entry.name, located]));
}

export function isReservedLayer(layer: string): boolean {
  return /^(_|source_|session_\d)/.test(layer) || RESERVED_LAYERS.includes(layer.toLowerCase());
}

function checkLayers(models: readonly ModelFile[]): Problem[] {
  return models
    .filter(({ layer }) => isReservedLayer(layer))
    .map(({ layer, file }) => ({
      message: `"${layer}" is reserved and cannot be a layer`,
      place: { file },
      hint: 'Rename the folder.',
    }));
}

/** Letter case is ignored, as SQL and some file systems ignore it. */
export function findDuplicates(what: string, items: readonly { name: string; place: Place }[]): Problem[] {
  const seen = new Map<string, Place>();
  return items.flatMap(({ name, place }) => {
    const first = seen.get(name.toLowerCase());
    if (first)
      return [{ message: `two ${what} are named "${name}"`, place, hint: `The other is ${describePlace(first)}.` }];
    seen.set(name.toLowerCase(), place);
    return [];
  });
}
