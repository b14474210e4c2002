import { rmSync } from 'node:fs';
import type { Problem } from '../../base/errors.ts';
import type { FileWithLogs } from '../find/discover.ts';
import { tellsEmptyFromNull } from '../formats/csv.ts';
import { startsWithRow } from '../formats/csv-header.ts';
import { MARKED_TOTALS } from '../formats/csv-total.ts';
import { JsonTable } from '../formats/json.ts';
import { collectWarnings, type Input } from '../formats/input.ts';
import { nameKey } from '../find/names.ts';
import { namingFile, type OpenContext, openParts, type Part, scratchFile } from '../formats/open.ts';
import type { RawFolder } from '../find/raw-folder.ts';
import { localPathOf } from '../read.ts';
import type { ReadOptions } from '../declare/spec.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { Evidence, FileEvidence } from './evidence.ts';
import { surveyJson, withOuterNames } from './json.ts';
import { folderTable, listsIn, partNamed, rowsPathOf, tellOfOtherParts } from './parts.ts';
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
  /** For a table that is declared: its columns' names. Where its rows are is then settled. */
  readonly expected?: readonly string[];
  /** Completes "Set `x` …". */
  readonly optionsAt: string;
}

export interface Survey {
  readonly files: readonly FileEvidence[];
  /** The subject's, and those that the files prove. */
  readonly read: ReadOptions;
  /** The paths of the lists that stand beside `json_rows`. */
  readonly otherLists: readonly string[];
  readonly warnings: readonly Problem[];
}

/** Reads every value of some files, to see which columns they have and how they write them. */
export async function surveyFiles(subject: Subject, context: SurveyContext): Promise<Survey> {
  const { read, marks } = await settleLayout(subject, context);
  const { warn, warnings } = collectWarnings();
  const files: FileEvidence[] = [];
  const totals: boolean[] = [];
  const otherLists = new Set<string>();
  for (const file of subject.files) {
    await withInput({ ...subject, read }, file, warn, context, async (input, own) => {
      const folders = (await surveyText(input, folderTable(file.path), undefined, own.duck)).columns;
      if (!subject.expected) await tellOfOtherParts(input);
      for (const part of await openParts(input, [], own)) {
        const {
          columns,
          total,
          lists = [],
        } = await surveyPart(part, read.decimal_mark ?? marks.get(part.input.file), own);
        for (const path of lists) otherLists.add(path);
        const given = folders.filter(({ name }) => !columns.some((column) => nameKey(column.name) === nameKey(name)));
        files.push({
          columns: columns.length > 0 ? [...columns, ...given] : [],
          isText: 'table' in part && !part.table.declaredTypes,
          isSparse: 'table' in part && part.table instanceof JsonTable,
        });
        if (total !== undefined) totals.push(total);
      }
    });
  }
  if (warnings.some(({ message }) => message === MARKED_TOTALS)) totals.push(true);
  if (!subject.expected && read.total_line === undefined && totals.length > 0 && totals.every(Boolean)) {
    return surveyFiles({ ...subject, read: { ...read, total_line: 'skip' } }, context);
  }
  const [order, other] = new Set(files.flatMap(({ columns }) => columns.flatMap(({ orders = [] }) => [...orders])));
  return {
    files: withOuterNames(files),
    read: { ...(order && !other && { date_order: order }), ...read },
    otherLists: [...otherLists],
    warnings,
  };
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
  const documents: Map<string, number>[] = [];
  const headerless: boolean[] = [];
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
          if (part.table instanceof JsonTable) documents.push(await listsIn(part.input));
          if (part.header && read.header_line === undefined) headerless.push(await startsWithRow(part.input));
          if (part.header && read.keep_empty_text === undefined && (await tellsEmptyFromNull(part.input, part.header)))
            learn({ keep_empty_text: true });
          if (!part.table.padded || read.decimal_mark) continue;
          const mark = await provenMarkOf(part.input, part.table);
          if (mark) marks.set(part.input.file, mark);
          inDoubt ||= mark === undefined || (part.header !== undefined && part.table.decimalPoint === 'unknown');
        }
      },
    );
  }
  if (!subject.expected && headerless.length > 0 && headerless.every(Boolean))
    return settleLayout({ ...subject, read: { ...subject.read, header_line: 0 } }, context);
  if (!subject.expected) learn({ json_rows: rowsPathOf(documents, subject.name) });
  // A point among commas is what the reader takes anyway, so it is written down only for a file that needs it.
  const [mark, other] = new Set(marks.values());
  if (!other && (mark === ',' || inDoubt)) learn({ decimal_mark: mark });
  return { read, marks };
}

async function surveyPart(
  part: Part,
  mark: DecimalMark | undefined,
  { duck }: OpenContext,
): Promise<{ columns: Evidence[]; total?: boolean; lists?: string[] }> {
  const { input } = part;
  if ('parquet' in part) return { columns: await surveyTyped(input, part.parquet, duck) };
  const { table } = part;
  if (table instanceof JsonTable) return surveyJson(input, table, mark, duck);
  const { columns, closing } = await surveyText(input, table, mark, duck);
  const { declaredTypes, header } = table;
  if (declaredTypes) return { columns: columns.map((column, i) => asCreated(column, declaredTypes[i])) };
  const shown = columns.flatMap((column, at) => {
    if (!header?.line || header.written[at]) return [column];
    if (column.type === undefined && column.markers.size === 0) return [];
    const message = `column ${at + 1} has no name in the header, and is called ${column.name}`;
    if (!input.expected) input.warn({ message, place: { file: input.file, line: header.line } });
    return [{ ...column, optional: true }];
  });
  return { columns: shown, total: table.padded ? await endsInTotal(input, table, closing) : undefined };
}

async function withInput(
  { read, optionsAt, expected }: Subject,
  file: FileWithLogs,
  warn: Input['warn'],
  context: SurveyContext,
  work: (input: Input, context: OpenContext) => Promise<void>,
): Promise<void> {
  await withScratch(context, file, async (own) =>
    work({ path: await localPathOf(file, own), file: file.path, options: read, optionsAt, expected, warn }, own),
  ).catch((error: unknown) => Promise.reject(namingFile({ file: file.path }, error)));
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
