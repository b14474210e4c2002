import type { DataType } from '../../base/columns.ts';
import { digestOf } from '../../base/hash.ts';
import type { PartitionValues } from '../../engine/engine.ts';
import type { LoggedProvenance } from '../versions/provenance.ts';
import type { DataFile } from '../versions/version.ts';

/** One line of a commit, as PROTOCOL.md in delta-io/delta defines it. */
export interface Action {
  readonly commitInfo?: CommitInfo;
  readonly protocol?: Protocol;
  readonly metaData?: MetaData;
  readonly txn?: { readonly appId: string };
  readonly add?: FileAction & { readonly modificationTime: number; readonly stats?: string };
  readonly remove?: FileAction & { readonly deletionTimestamp?: number; readonly extendedFileMetadata?: boolean };
}

export interface CommitInfo {
  readonly timestamp?: number;
  readonly operation?: string;
  readonly operationParameters?: Readonly<Record<string, string>>;
  readonly engineInfo?: string;
  readonly txnId?: string;
  readonly taxi?: {
    readonly format: number;
    readonly reason: string;
    readonly built?: LoggedProvenance;
    /** `keyOf` the whole provenance. This and the two below came with format 2. */
    readonly key?: string;
    /** The entry of the warehouse's journal that published it. */
    readonly entry?: number;
    /** `checksumOf` the entry, so that one which is cut short or changed shows. */
    readonly checksum?: string;
  };
}

export interface Protocol {
  readonly minReaderVersion: number;
  readonly minWriterVersion: number;
  readonly readerFeatures?: readonly string[];
  readonly writerFeatures?: readonly string[];
}

export interface MetaData {
  readonly id: string;
  readonly name?: string;
  readonly format: { readonly provider: string; readonly options: object };
  readonly schemaString: string;
  readonly partitionColumns: readonly string[];
  readonly configuration?: Readonly<Record<string, string>> | null;
  readonly createdTime?: number;
}

interface FileAction {
  readonly path: string;
  readonly partitionValues?: PartitionValues;
  readonly size?: number;
  readonly dataChange: boolean;
  readonly tags?: Readonly<Record<string, string>> | null;
}

const SOURCE_TAG = 'taxi.source';

export function needsNtzFeature(type: DataType): boolean {
  if (typeof type === 'string') return type === 'timestamp_ntz';
  if (type.type === 'array') return needsNtzFeature(type.elementType);
  if (type.type === 'map') return needsNtzFeature(type.keyType) || needsNtzFeature(type.valueType);
  return type.fields.some((field) => needsNtzFeature(field.type));
}

export function toFileAction(file: DataFile): FileAction {
  // The log holds a URI, so a folder name's own escapes are escaped again.
  const path = file.path.replace(/[^\w/=.-]+/gu, encodeURIComponent);
  const tags = file.source === undefined ? undefined : { [SOURCE_TAG]: file.source };
  return { path, partitionValues: file.partition, size: file.bytes, dataChange: true, tags };
}

export function fromFileAction(action: FileAction & { readonly stats?: string }): DataFile {
  return {
    path: decodeURIComponent(action.path),
    partition: action.partitionValues ?? {},
    bytes: action.size ?? 0,
    rows: Number(/"numRecords":\s*(\d+)/.exec(action.stats ?? '')?.[1] ?? 0),
    source: action.tags?.[SOURCE_TAG],
    outline: outlineOf(action.stats),
    stats: action.stats,
  };
}

export function outlineOf(stats: string | undefined): string {
  return digestOf(stats).slice(0, 8);
}
