import { isAbsolute, relative, resolve, sep } from 'node:path';
import * as v from 'valibot';
import { Failure, type Problem, UsageError } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { toYaml } from '../../project/source-writer.ts';
import { validate } from '../../project/yaml.ts';
import { type ReadOptions, type SourceTable, sourceTableEntries } from '../../sources/declare/spec.ts';
import { type FileWithLogs, matcherOf, namesItsPart, withLogs } from '../../sources/find/discover.ts';
import { isSideFile } from '../../sources/find/names.ts';
import { compareTable } from '../../sources/survey/compare.ts';
import { declareTable, tableOf } from '../../sources/survey/declare.ts';
import type { Subject, SurveyContext } from '../../sources/survey/survey.ts';
import type { OpenTarget } from '../../workspace/open-target.ts';
import { rawFolderOf } from '../../workspace/raw-files.ts';
import type { AddedSource, AddSourceOptions, Asked, Proposal } from './request.ts';

/** A declaration for the raw files that fit some globs or, if they have one, what they have gained. */
export async function lookAtFiles(
  asked: Asked,
  isDeclared: boolean,
  opened: OpenTarget,
): Promise<Proposal | AddedSource> {
  const { source, name, request, declared, others } = asked;
  if ((request.cursor ?? request.overlap) !== undefined)
    throw new UsageError({ message: '--cursor and --overlap need --database' });
  const raw = rawFolderOf(opened);
  const match = asked.given.map((glob) => withinRaw(glob, raw.root));
  const fetched = others.filter(({ options }) => options.database).map(matcherOf);
  const listed = withLogs(await raw.list()).filter(
    ({ path }) => !isSideFile(path) && fetched.every((rank) => rank(path) < 0),
  );
  const files = filesFitting(tableOf(source, { name, files: { match }, columns: [] }), listed, raw.root);
  const read = { ...readOptions(request.read), ...declared?.options.read };
  const optionsAt = isDeclared ? `under \`read\` of ${declared?.id}` : 'with `--read KEY=VALUE`';
  const subject: Subject = { source, name, files, read, optionsAt };
  const context: SurveyContext = { duck: opened.duck, raw, scratch: opened.warehouse.scratch() };
  if (declared && isDeclared) return compare(declared, subject, request.addColumns === true, context);

  const ownMatch = declared?.options.files.match.length ? declared.options.files.match : match;
  const own = ownMatch === match || !declared ? files : filesFitting(declared, listed, raw.root);
  const proposal = await declareTable({ ...subject, files: own }, ownMatch, context);
  checkUncontested(tableOf(source, proposal.entry), own, others);
  return { ...proposal, files: own.map(({ path }) => path) };
}

async function compare(
  table: SourceTable,
  subject: Subject,
  adding: boolean,
  context: SurveyContext,
): Promise<AddedSource> {
  const rank = matcherOf(table);
  const files = subject.files.filter(({ path }) => rank(path) >= 0);
  const outside = subject.files.filter((file) => !files.includes(file)).map(({ path }) => path);
  const beyond: Problem = {
    message: `${table.id} does not read ${listSome(outside)}`,
    place: table.place,
    hint: 'Add the glob to its `files.match`.',
  };
  if (files.length === 0) throw new UsageError(beyond);
  const { gained, wider, drifts, checks, ...findings } = await compareTable(
    table,
    { ...subject, files },
    adding,
    context,
  );
  const news = [gained, wider, outside, findings.grown, findings.errors];
  return {
    name: table.id,
    status: drifts || news.some(({ length }) => length > 0) ? 'changed' : 'unchanged',
    files: files.map(({ path }) => path),
    written: [],
    yaml: gained.length > 0 ? toYaml({ columns: gained }) : '',
    columns: gained,
    widen: wider,
    tests: {},
    checks: outside.length > 0 ? [beyond, ...checks] : checks,
    ...findings,
  };
}

/** A shell completes paths from the working folder, and `files.match` goes by the raw folder. */
function withinRaw(glob: string, raw: string): string {
  if (glob.startsWith(`${raw}/`)) return glob.slice(raw.length + 1);
  const inside = relative(raw, resolve(glob));
  if (glob.includes('/') && inside !== '' && !inside.startsWith('..') && !isAbsolute(inside))
    return inside.replaceAll(sep, '/');
  if (glob !== '' && !isAbsolute(glob) && !glob.startsWith('../')) return glob.replace(/^\.\//, '');
  throw new UsageError({ message: `"${glob}" is not within the raw folder, ${raw}`, hint: RAW_HINT });
}

const RAW_HINT = 'Put the files there, or name their folder with --raw or as `raw` in profiles.yml.';

function filesFitting(table: SourceTable, listed: readonly FileWithLogs[], raw: string): FileWithLogs[] {
  const rank = matcherOf(table);
  const files = listed.filter(({ path }) => rank(path) >= 0);
  if (files.length > 0) return files;
  const hint =
    listed.length > 0
      ? `It has: ${listSome(
          listed.map(({ path }) => path),
          10,
        )}.`
      : RAW_HINT;
  throw new Failure({ message: `no file in ${raw} fits ${table.options.files.match.join(', ')}`, hint });
}

export function readOptions(given: AddSourceOptions['read'] = {}): ReadOptions {
  const problems: Problem[] = [];
  const options = validate(
    v.object({ read: sourceTableEntries.read }),
    { read: given },
    () => ({ file: '--read' }),
    problems,
  );
  if (!options || problems.length > 0) throw new UsageError(problems);
  return options.read;
}

function checkUncontested(table: SourceTable, files: readonly FileWithLogs[], others: readonly SourceTable[]): void {
  for (const other of others.filter((each) => !namesItsPart(each) || !namesItsPart(table))) {
    const rank = matcherOf(other);
    const claimed = files.filter(({ path }) => rank(path) >= 0).map(({ path }) => path);
    if (claimed.length === 0) continue;
    const hint = `Nothing was written. Narrow one of the globs, or use --name ${other.id} to see what its files have gained.`;
    throw new UsageError({ message: `${other.id} reads ${listSome(claimed)} already`, place: other.place, hint });
  }
}
