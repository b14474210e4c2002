import { randomUUID } from 'node:crypto';
import { sameColumns } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { keyOf, type Provenance, toLogged } from '../versions/provenance.ts';
import { type Contents, FORMAT, labelOfTable, onlyIn } from '../versions/version.ts';
import { type Action, type MetaData, needsNtzFeature, toFileAction } from './actions.ts';
import { protocolFor, unwritableFeature } from './features.ts';
import { checksumOf, ENGINE } from './log.ts';
import type { Head } from './replay.ts';
import { toSchemaString } from './schema.ts';

export interface CommitNote {
  readonly operation: 'WRITE' | 'RESTORE' | 'DELETE';
  readonly reason: string;
  readonly built: Provenance | undefined;
}

/** The history is taxi's to keep: by default, other writers delete the entries before their checkpoints. */
const PROPERTIES = { 'delta.enableExpiredLogCleanup': 'false' };

/** Refuses a table on which another program has set a rule that we cannot keep. */
export function checkWritable(base: Head | undefined, next?: Contents): void {
  const removes = base !== undefined && next !== undefined && onlyIn(base.files, next.files).length > 0;
  const feature = base && unwritableFeature(base.protocol, base.metaData, removes);
  if (base === undefined || feature === undefined) return;
  const why = feature === 'appendOnly' ? 'and this version would replace rows' : 'which taxi cannot write';
  throw new Failure({
    message: `another program turned on Delta's ${feature} for ${labelOfTable(base)}, ${why}`,
    hint: "Turn it off with that program, or delete the table's folder under _delta to build it anew.",
  });
}

/** The commit that makes `next` the version after `base`. It lists the files that carry statistics, as all new ones must. */
export function actionsFor(
  base: Head | undefined,
  next: Contents,
  { operation, reason, built }: CommitNote,
  { entry, timestamp }: { readonly entry: number; readonly timestamp: number },
): Action[] {
  const actions: Action[] = [];
  const protocol = protocolFor(base?.protocol, needsNtzFeature({ type: 'struct', fields: next.columns }));
  if (protocol) actions.push({ protocol });
  if (!base || !sameColumns(base.columns, next.columns) || String(base.partitionBy) !== String(next.partitionBy)) {
    actions.push({ metaData: metaDataFor(base?.metaData, next, timestamp) });
  }
  for (const file of onlyIn(base?.files ?? [], next.files)) {
    actions.push({ remove: { ...toFileAction(file), deletionTimestamp: timestamp, extendedFileMetadata: true } });
  }
  const added = new Set(onlyIn(next.files, base?.files ?? []));
  for (const file of next.files.filter((each) => each.stats !== undefined)) {
    const dataChange = added.has(file);
    actions.push({ add: { ...toFileAction(file), dataChange, modificationTime: timestamp, stats: file.stats } });
  }
  const provenance = built && { built: toLogged(built, base?.altered ? undefined : base?.built), key: keyOf(built) };
  const taxi = { format: FORMAT, reason, entry, ...provenance };
  const commitInfo = { txnId: randomUUID(), timestamp, operation, operationParameters: {}, engineInfo: ENGINE, taxi };
  const checksum = checksumOf([{ commitInfo }, ...actions]);
  return [{ commitInfo: { ...commitInfo, taxi: { ...taxi, checksum } } }, ...actions];
}

/** Keeps what other programs have set on the table and its columns. */
function metaDataFor(before: MetaData | undefined, next: Contents, createdTime: number): MetaData {
  const format = { provider: 'parquet', options: {} };
  const kept = before ?? { id: randomUUID(), name: next.name, format, configuration: PROPERTIES, createdTime };
  return {
    ...kept,
    schemaString: withNotesOf(before, toSchemaString(next.columns)),
    partitionColumns: next.partitionBy,
  };
}

function withNotesOf(before: MetaData | undefined, schemaString: string): string {
  type Schema = { fields: { name: string; metadata?: object }[] };
  const old = before ? (JSON.parse(before.schemaString) as Schema).fields : [];
  const schema = JSON.parse(schemaString) as Schema;
  for (const field of schema.fields) {
    const notes = Object.entries(old.find(({ name }) => name === field.name)?.metadata ?? {});
    field.metadata = { ...Object.fromEntries(notes.filter(([key]) => !key.startsWith('taxi'))), ...field.metadata };
  }
  return JSON.stringify(schema);
}
