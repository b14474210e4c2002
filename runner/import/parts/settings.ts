import { listSome, plural } from '../../base/format.ts';
import { codeIn } from '../../base/lexer.ts';
import { DUCKDB_1_SETTINGS } from '../../engine/duckdb/duck.ts';
import { PROFILES_FILE, PROJECT_FILE } from '../../project/files.ts';
import { compiledSql, nodesOf } from '../dbt/manifest.ts';
import { fillEnvironment, mappingAt } from '../dbt/project.ts';
import type { Job } from '../job.ts';
import { asYaml, compact } from '../output.ts';
import { RAW } from '../sources/origin.ts';
import { describeFrozen } from '../templates/frozen.ts';
import type { Folders } from './folders.ts';
import { droppedRunHooks } from './hooks.ts';
import { pythonSettings } from './python.ts';

/** The new project's one target. */
export const TARGET = 'local';

/** DuckDB's settings that change an answer or bound its memory. Any other may be a password. */
const SETTINGS = [
  'memory_limit',
  'default_collation',
  'default_null_order',
  'default_order',
  'integer_division',
  'ieee_floating_point_ops',
  ...Object.keys(DUCKDB_1_SETTINGS),
];

const UNCARRIED = {
  exposures: 'exposure',
  metrics: 'metric',
  semantic_models: 'semantic model',
  saved_queries: 'saved query',
  groups: 'group',
  selectors: 'selector',
  functions: 'function',
} as const;

/** Writes the macros that are called, `project.yml` and `profiles.yml`. It comes after all other templates. */
export async function writeSettings(job: Job, folders: Folders): Promise<void> {
  const { project, output, context, target } = job;
  const macros = context.macros.calledBy([...output.templates, ...[...job.ownTests].map((name) => `{{${name}}}`)]);
  for (const file of new Set(macros.map((macro) => macro.file)))
    output.write(file, `${macros.flatMap((macro) => (macro.file === file ? [macro.text] : [])).join('\n\n')}\n`);

  const settings = { name: project.name, vars: context.varsFor(output.templates), models: folders.tree };
  const dropped = describeFrozen(droppedRunHooks(job));
  output.write(PROJECT_FILE, (dropped && `# ${dropped}\n`) + asYaml(compact(settings)).replace(/\n(?=\w)/g, '\n\n'));
  const matches = nodesOf(project.manifest, 'model').some((node) =>
    codeIn(compiledSql(node)).some(({ word }) => word.includes('~')),
  );
  const given = Object.entries({
    // There `~` matches any part of a text, and here, by default, all of it.
    ...(matches && (await job.database.isOfDuckDb2()) && { regex_match_operator_semantics: 'partial' }),
    ...mappingAt(target.output, 'config_options'),
    ...mappingAt(target.output, 'settings'),
  });
  const kept = given
    .filter(([key]) => SETTINGS.includes(key.toLowerCase()))
    .map(([key, value]) => [key, fillEnvironment(value)]);
  const databases = Object.fromEntries([...job.databases].map(([name, { template }]) => [name, template]));
  const local = {
    type: 'duckdb',
    raw: RAW,
    warehouse: 'data/warehouse',
    settings: Object.fromEntries(kept),
    databases,
    ...pythonSettings(job),
  };
  output.write(PROFILES_FILE, asYaml({ target: TARGET, outputs: { [TARGET]: compact(local) } }));
  for (const [name, { lacksPassword }] of job.databases) {
    const password = lacksPassword ? '. Its password is not copied: set PGPASSWORD' : '';
    job.note(
      'later',
      PROFILES_FILE,
      `a build does not read the database ${name}. Run \`taxi fetch\` before each, the first one too${password}`,
    );
  }

  const others = [
    ...given.flatMap(([key]) =>
      SETTINGS.includes(key.toLowerCase()) || /^(auto(install|load)_|threads$)/i.test(key) ? [] : [key],
    ),
    ...['extensions', 'plugins', 'secrets', 'filesystems'].filter((key) => key in target.output),
  ];
  if (others.length > 0) job.note('left_out', "dbt's profile", others.join(', '));
  const own = Object.values(project.manifest.macros).filter((macro) => macro.package_name === project.name);
  const carried = own.filter((macro) =>
    macros.some((each) => each === context.macros.carried(macro.name, project.name)),
  );
  // A macro that only dispatches has taken the body of its spelling for DuckDB.
  const left = own.filter(
    ({ name }) => !carried.some((macro) => name === macro.name || name.endsWith(`__${macro.name}`)),
  );
  if (left.length > 0)
    job.note(
      'left_out',
      plural(left.length, 'macro'),
      `expanded where used, or not used: ${listSome(
        left.map(({ name }) => name),
        12,
      )}`,
    );
}

/** Notes all that has no counterpart here. */
export function noteOmissions({ project, target, note }: Job): void {
  const { manifest } = project;
  const list = (noun: string, items: readonly { readonly name: string }[]): void => {
    const count = plural(items.length, noun, `${noun.replace(/y$/, 'ie').replace(/is$/, 'e')}s`);
    if (items.length > 0)
      note(
        'left_out',
        count,
        listSome(
          items.map(({ name }) => name),
          12,
        ),
      );
  };
  const { adapter_type: adapter } = manifest.metadata;
  if (adapter !== 'duckdb') note('changed', 'all SQL', `was compiled for ${adapter}, and will run on DuckDB`);
  const stated = Object.entries(mappingAt(target.output, 'settings')).find(([key]) => key.toLowerCase() === 'timezone');
  const zone = stated ? fillEnvironment(stated[1]) : Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!/^(Etc\/)?(UTC|GMT)$/i.test(zone))
    note(
      'changed',
      'all SQL',
      `runs in UTC here, and in ${zone} in dbt. That changes the day and hour of a timestamptz`,
    );

  const tables = nodesOf(manifest, 'model', 'seed', 'snapshot');
  list(
    'grant',
    tables.filter(({ config }) => Object.keys(config.grants).length > 0),
  );
  list('analysis', nodesOf(manifest, 'analysis'));
  for (const [key, noun] of Object.entries(UNCARRIED))
    list(noun, Object.values(manifest[key as keyof typeof UNCARRIED]));
  const disabled = Object.keys(manifest.disabled).filter((id) => !Object.hasOwn(manifest.nodes, id));
  list(
    'disabled node',
    disabled.map((id) => ({ name: id.split('.')[2] ?? id })),
  );
}
