import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { type Problem, TaxiError } from '../../base/errors.ts';
import { readTextFile } from '../../project/files.ts';
import type { TextFile } from '../../project/project.ts';
import { firstModel, sourceFile } from '../../project/source-writer.ts';
import type { ReadOptions, SourceTable } from '../../sources/declare/spec.ts';
import type { OpenTarget } from '../../workspace/open-target.ts';
import { lookAtFiles, readOptions } from './files.ts';
import type { Asked, Proposal } from './request.ts';

/** The keys of `--read` that a declaration does not have. */
function keysBeyond({ options }: SourceTable, given: Asked['request']['read']): string[] {
  const read: Readonly<Record<string, unknown>> = options.read;
  const isThere = ([key, value]: [string, unknown]): boolean =>
    [value].flat().every((each) => [read[key]].flat().includes(each));
  return Object.entries(readOptions(given)).flatMap((entry) => (isThere(entry) ? [] : [entry[0]]));
}

/** Says that a declaration which stays lacks some keys of `--read`. */
export function unwrittenKeys(declared: SourceTable, given: Asked['request']['read']): Problem[] {
  const keys = keysBeyond(declared, given).map((key) => `\`${key}\``);
  if (keys.length === 0) return [];
  return [
    {
      message: `--read changes nothing: ${declared.id} is declared already, and not as this command would write it`,
      place: declared.place,
      hint: `Set ${keys.join(' and ')} under its \`read\`. To start over, remove its declaration and its model.`,
    },
  ];
}

/**
 * Declares a table anew with more keys of `read`, as the hints of the first attempt ask. Undefined unless its declaration
 * is still what that attempt wrote. `hasModel` says that the same is true of its first model.
 */
export async function declareAgain(
  asked: Asked,
  declared: SourceTable,
  opened: OpenTarget,
): Promise<{ proposal: Proposal; hasModel: boolean } | undefined> {
  const { root } = opened;
  const { source, request } = asked;
  if (declared.options.database || keysBeyond(declared, request.read).length === 0) return undefined;
  const proposeWith = async (read: ReadOptions): Promise<Proposal> =>
    (await lookAtFiles({ ...asked, declared: undefined, request: { ...request, read } }, false, opened)) as Proposal;
  const isThere = ({ file, text }: TextFile): boolean =>
    existsSync(join(root, file)) && isAsWritten(readTextFile(root, file).text, text);

  const before = await proposeWith(declared.options.read).catch((error: unknown) =>
    error instanceof TaxiError ? undefined : Promise.reject(error),
  );
  if (!before || !isThere(sourceFile(source, before.entry))) return undefined;
  const hasModel = firstModel(root, source, before.entry, before.tests).every(isThere);
  return { proposal: await proposeWith({ ...declared.options.read, ...readOptions(request.read) }), hasModel };
}

/** The keys of `read` may be in another order. A comment is an edit. */
function isAsWritten(text: string, written: string): boolean {
  return text === written || (text.length === written.length && isDeepStrictEqual(parse(text), parse(written)));
}
