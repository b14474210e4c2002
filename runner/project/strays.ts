import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, type Problem, TaxiError } from '../base/errors.ts';
import { entriesOf } from '../base/files.ts';
import { compareText } from '../base/format.ts';
import { decodeText } from '../base/text.ts';

// Finds the files that look like a part of the project and are not read, so that none is passed over in silence.

/** Data, other tools' files, and dbt's folder for queries that are not meant to run. */
const NOT_SEARCHED = /^([._].*|.*=.*|data|analyses|analysis|target|logs|dbt_packages|node_modules|venv)$/;
/** What marks a folder as another project, a warehouse or a Python environment. */
const FOREIGN = ['project.yml', 'dbt_project.yml', '_delta', '_delta_log', 'pyvenv.cfg'];
/** Every command pays for the search, and a project may stand at the top of a large tree. */
const MOST_FOLDERS = 200;
const MOST_BYTES = 2 ** 20;

const TEMPLATE_ENDING = String.raw`(\.(txt|j2|jinja2?|hbs|handlebars|tmpl|tpl))`;
const SQL = new RegExp(String.raw`\.(sqlx?|hql|ddl)${TEMPLATE_ENDING}?$|\.(hbs|handlebars|j2|jinja2?)$`, 'i');
const YAML = new RegExp(String.raw`\.ya?ml${TEMPLATE_ENDING}?$`, 'i');
const GENERATOR = /\.(parquet|csv|json|geojson)\.sql$/i;
/** A folder in which any SQL counts, such as `Models/` or `test/`. */
const SQL_FOLDER = /^(models?|tests?|macros?|seeds?|snapshots?)\/(?!fixtures\/)/i;
const OUR_SQL = /\{\{[~-]?\s*(ref|source|config|#macro|#test|#row_test)\b|\{%-?\s*(macro|test|snapshot)\b/;
const OUR_YAML =
  /(^|^\{\s*)["']?(models|seeds|sources|snapshots|unit_tests|data_tests)["']?\s*:(\s|#.*\n)*[-[][^]*\bname\b/m;

const HINT =
  'Models are .sql and .py files in models/, with their YAML beside them; tests go in tests/ and macros in macros/. Keep what is not meant to run in analyses/.';
const PACKAGES_HINT =
  'There are no packages here. `taxi import dbt` brings along what a dbt project uses of them; any other macro goes in macros/.';
const SNAPSHOT_HINT = "A snapshot is an entry under `snapshots:` in a .yml file, with a `relation: ref('model')`.";

/** A warning for each of `unread` that looks like a model or a test, and for each such file outside `folders`. */
export function findStrays(root: string, folders: readonly string[], unread: readonly string[]): Problem[] {
  return [...unread, ...filesOutside(root, folders)].sort(compareText).flatMap((file) => {
    const place = { file };
    if (/^(project|profiles)\.yaml$/i.test(file))
      return [{ message: 'this file is not read', place, hint: 'Its name must end in .yml.' }];
    if (/^(packages|dependencies)\.ya?ml$/i.test(file) && /^["']?packages["']?\s*:/m.test(peek(root, file)))
      return [{ message: 'this file is not read, and no package is installed', place, hint: PACKAGES_HINT }];
    const isSql = SQL.test(file) && !GENERATOR.test(file) && (SQL_FOLDER.test(file) || OUR_SQL.test(peek(root, file)));
    const isOurs = isSql || (YAML.test(file) && OUR_YAML.test(peek(root, file)));
    const hint = file.startsWith('snapshots/') ? SNAPSHOT_HINT : HINT;
    return isOurs ? [{ message: 'this file looks like a part of the project, but is not read', place, hint }] : [];
  });
}

/** The nearest folders come first. Links to folders are not followed. */
function filesOutside(root: string, known: readonly string[]): string[] {
  const files: string[] = [];
  const queue = [''];
  for (const folder of queue) {
    const entries = unlessUnreadable(() => entriesOf(join(root, folder))) ?? [];
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (folder !== '' && FOREIGN.some(has)) continue;
    // Where the file system ignores case, Models/ is models/.
    const isKnown = (name: string): boolean =>
      folder === '' &&
      known.some(
        (each) => each === name || (each === name.toLowerCase() && !has(each) && existsSync(join(root, each))),
      );
    for (const entry of entries.filter(({ name }) => !name.startsWith('.') && !isKnown(name))) {
      if (!entry.isDirectory()) files.push(folder + entry.name);
      else if (!NOT_SEARCHED.test(entry.name) && queue.length < MOST_FOLDERS) queue.push(`${folder}${entry.name}/`);
    }
  }
  return files.filter((file) => SQL.test(file) || YAML.test(file));
}

/** The text of a file that may be anything. */
function peek(root: string, file: string): string {
  const path = join(root, file);
  const read = (): string => {
    const found = statSync(path);
    return found.isFile() && found.size <= MOST_BYTES ? decodeText(readFileSync(path), file) : '';
  };
  return unlessUnreadable(read) ?? '';
}

/** What is not the project's own must not stop it. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TaxiError || codeOf(error) !== undefined) return undefined;
    throw error;
  }
}
