import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { UsageError } from '../../base/errors.ts';
import { readTextFile } from '../../project/files.ts';
import type { TextFile } from '../../project/project.ts';
import { firstModel, sourceFile } from '../../project/source-writer.ts';
import type { ReadOptions, SourceTable } from '../../sources/declare/spec.ts';
import type { OpenTarget } from '../../workspace/open-target.ts';
import { lookAtFiles, readOptions } from './files.ts';
import type { Asked, Proposal } from './request.ts';

/** The keys of `--read` that a declaration does not have. */
export function keysBeyond({ options }: SourceTable, given: Asked['request']['read']): string[] {
  const read: Readonly<Record<string, unknown>> = options.read;
  const isThere = ([key, value]: [string, unknown]): boolean =>
    [value].flat().every((each) => [read[key]].flat().includes(each));
  return Object.entries(readOptions(given)).flatMap((entry) => (isThere(entry) ? [] : [entry[0]]));
}

/**
 * Declares a table anew with more keys of `read`, as the hints of the first attempt ask. Its declaration must still be
 * what that attempt wrote. `hasModel` says that the same is true of its first model.
 */
export async function declareAgain(
  asked: Asked,
  declared: SourceTable,
  opened: OpenTarget,
): Promise<{ proposal: Proposal; hasModel: boolean }> {
  const { root } = opened;
  const { source, request } = asked;
  const proposeWith = async (read: ReadOptions): Promise<Proposal> =>
    (await lookAtFiles(
      { ...asked, given: declared.options.files.match, declared: undefined, request: { ...request, read } },
      false,
      opened,
    )) as Proposal;
  const isThere = ({ file, text }: TextFile): boolean =>
    existsSync(join(root, file)) && isAsWritten(readTextFile(root, file).text, text);

  const before = await proposeWith(declared.options.read);
  if (!isThere(sourceFile(source, before.entry))) {
    const keys = keysBeyond(declared, request.read)
      .map((key) => `\`${key}\``)
      .join(' and ');
    throw new UsageError({
      message: `${declared.id} is declared already, and differs from what its files would give, so it is not written again`,
      place: declared.place,
      hint: `Set ${keys} under its \`read\`. To start over, remove its declaration and its model.`,
    });
  }
  const hasModel = firstModel(root, source, before.entry, before.tests).every(isThere);
  return { proposal: await proposeWith({ ...declared.options.read, ...readOptions(request.read) }), hasModel };
}

/** The keys of `read` may be in another order. A comment is an edit. */
function isAsWritten(text: string, written: string): boolean {
  return text === written || (text.length === written.length && isDeepStrictEqual(parse(text), parse(written)));
}
