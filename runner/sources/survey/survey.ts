import { rmSync } from 'node:fs';
import type { Problem } from '../../base/errors.ts';
import type { FileWithLogs } from '../find/discover.ts';
import { JsonTable } from '../formats/json.ts';
import { collectWarnings, type Input, type TextTable } from '../formats/input.ts';
import { nameKey } from '../find/names.ts';
import { type OpenContext, openParts, type Part, scratchFile } from '../formats/open.ts';
import type { RawFolder } from '../find/raw-folder.ts';
import { localPathOf } from '../read.ts';
import type { ReadOptions } from '../declare/spec.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { Evidence, FileEvidence } from './evidence.ts';
import { folderTable, partNamed, rowsPathOf } from './parts.ts';
import { endsInTotal, provenMarkOf, surveyText } from './text.ts';
import { asCreated, surveyTyped } from './typed.ts';

export interface SurveyContext extends OpenContext {
  readonly raw: RawFolder;
}

export interface Subject {
  readonly source: string;
  readonly name: string;
  readonly files: readonly FileWithLogs[];
  /** What is known already. It is never overruled. */
  readonly read: ReadOptions;
  /** Completes "Set `x` …". */
  readonly optionsAt: string;
}

export interface Survey {
  readonly files: readonly FileEvidence[];
  /** The subject's, and those that the files prove. */
  readonly read: ReadOptions;
  readonly warnings: readonly Problem[];
}

/** Reads every value of some files, to see which columns they have and how they write them. */
export async function surveyFiles(subject: Subject, context: SurveyContext): Promise<Survey> {
  const { read, marks } = await settleLayout(subject, context);
  const { warn, warnings } = collectWarnings();
  const files: FileEvidence[] = [];
  const totals: boolean[] = [];
  for (const file of subject.files) {
    await withInput({ ...subject, read }, file, warn, context, async (input, own) => {
      const folders = (await surveyText(input, folderTable(file.path), undefined, own.duck)).columns;
      for (const part of await openParts(input, [], own)) {
        const { columns, total } = await surveyPart(part, read.decimal_mark ?? marks.get(part.input.file), own);
        const given = folders.filter(({ name }) => !columns.some((column) => nameKey(column.name) === nameKey(name)));
        files.push({
          columns: columns.length > 0 ? [...columns, ...given] : [],
          isText: 'table' in part && !part.table.declaredTypes,
        });
        if (total !== undefined) totals.push(total);
      }
    });
  }
  if (read.total_line === undefined && totals.length > 0 && totals.every(Boolean)) {
    return surveyFiles({ ...subject, read: { ...read, total_line: 'skip' } }, context);
  }
  const [order, other] = new Set(files.flatMap(({ columns }) => columns.flatMap(({ orders = [] }) => [...orders])));
  return { files, read: { ...(order && !other && { date_order: order }), ...read }, warnings };
}

/** What has to be known before values are looked at: where the rows are, and the decimal mark. */
async function settleLayout(
  subject: Subject,
  context: SurveyContext,
): Promise<{ read: ReadOptions; marks: Map<string, DecimalMark> }> {
  let { read } = subject;
  const learn = (found: ReadOptions): ReadOptions =>
    (read = { ...Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined)), ...read });
  const marks = new Map<string, DecimalMark>();
  const rowsPaths = new Set<string | undefined>();
  let inDoubt = false;
  for (const file of subject.files) {
    await withInput(
      { ...subject, read },
      file,
      () => undefined,
      context,
      async (input, own) => {
        const options = learn(await partNamed(input, subject.source, subject.name, own));
        for (const part of await openParts({ ...input, options }, [], own)) {
          if (!('table' in part)) continue;
          if (part.table instanceof JsonTable) rowsPaths.add(await rowsPathOf(part.input));
          if (part.table.decimalPoint === 'always' || read.decimal_mark) continue;
          const mark = await provenMarkOf(part.input, part.table);
          if (mark) marks.set(part.input.file, mark);
          inDoubt ||= mark === undefined || (part.header !== undefined && part.table.decimalPoint === 'unknown');
        }
      },
    );
  }
  if (rowsPaths.size === 1) learn({ json_rows: [...rowsPaths][0] });
  // A point among commas is what the reader takes anyway, so it is written down only for a file that needs it.
  const [mark, other] = new Set(marks.values());
  if (!other && (mark === ',' || inDoubt)) learn({ decimal_mark: mark });
  return { read, marks };
}

async function surveyPart(
  part: Part,
  mark: DecimalMark | undefined,
  { duck }: OpenContext,
): Promise<{ columns: Evidence[]; total?: boolean }> {
  const { input } = part;
  if ('parquet' in part) return { columns: await surveyTyped(input, part.parquet, duck) };
  const table = part.table instanceof JsonTable ? await withAllKeys(input, part.table) : part.table;
  const { columns, closing } = await surveyText(input, table, mark, duck);
  if (table.declaredTypes) return { columns: columns.map((column, i) => asCreated(column, table.declaredTypes?.[i])) };
  const nameless = columns.findIndex(({ name, type }) => name === '' && type !== undefined);
  if (nameless >= 0) {
    input.warn({
      message: `column ${nameless + 1} has no name, and is left out`,
      place: { file: input.file, line: table.headerLine },
    });
  }
  return { columns, total: table.padded ? await endsInTotal(input, table, closing) : undefined };
}

/** Any object may bring a new key, so they are known only at the end. */
async function withAllKeys(input: Input, table: JsonTable): Promise<TextTable> {
  for await (const _ of table.rows());
  if (table.hasMoreKeys()) {
    input.warn({ message: 'only the first of its many different keys are declared', place: { file: input.file } });
  }
  return new JsonTable(
    input,
    table.keys().map((name) => ({ name, type: 'string', aliases: [], required: false })),
  );
}

async function withInput(
  { read, optionsAt }: Subject,
  file: FileWithLogs,
  warn: Input['warn'],
  context: SurveyContext,
  work: (input: Input, context: OpenContext) => Promise<void>,
): Promise<void> {
  await withScratch(context, file, async (own) =>
    work({ path: await localPathOf(file, own), file: file.path, options: read, optionsAt, warn }, own),
  );
}

/** Lets go of what one file needed on the disk before the next is read. */
export async function withScratch<T>(
  context: SurveyContext,
  file: FileWithLogs,
  work: (context: SurveyContext) => Promise<T>,
): Promise<T> {
  const scratch = scratchFile(context, 'survey');
  try {
    return await work({ ...context, scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    context.raw.release(file);
  }
}
