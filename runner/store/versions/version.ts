import { type Column, findColumn } from '../../base/columns.ts';
import { compareText } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';
import { groupBy } from '../../base/promises.ts';
import type { PartitionValues } from '../../engine/engine.ts';
import { fromSchemaString, toSchemaString } from '../delta/schema.ts';
import type { Provenance } from './provenance.ts';

/** The warehouse format that this release writes. See docs/storage.md. */
export const FORMAT = 2;

/** The layer of the project's snapshots, in dbt's sense of the word: tables that keep the history of their rows. */
export const SNAPSHOT_LAYER = 'snapshots';

/** The layer of the kept sources' tables, which are named as `shop.orders`. */
export const KEPT_LAYER = 'sources';

export interface TableName {
  readonly layer: string;
  readonly name: string;
}

export interface DataFile {
  /** Relative to the table's folder, as it is on disk. */
  readonly path: string;
  readonly partition: PartitionValues;
  readonly bytes: number;
  readonly rows: number;
  /** The raw file that all its rows came from, in a model that is incremental by file. */
  readonly source?: string;
  /** A digest of its statistics: files that differ in it differ in their rows. */
  readonly outline: string;
  /** Delta's statistics as JSON text. The current version leaves it out, to load fast. */
  readonly stats?: string;
}

/** The rows of a table, published or not yet. */
export interface Contents extends TableName {
  readonly columns: readonly Column[];
  readonly partitionBy: readonly string[];
  readonly files: readonly DataFile[];
}

/** One version of a table: published, on a branch, or staged by the run in hand. */
export interface Version extends Contents {
  readonly version: number;
  readonly timestamp: number;
  /** What taxi last built it from. */
  readonly built?: Provenance;
  /** Another program has changed its files since. */
  readonly altered?: boolean;
  /** A feature that another program turned on, and without which its files would be misread. */
  readonly unreadable?: string;
  /** The draft that holds it, if it is not in the table's log. */
  readonly draft?: string;
  /** `built` comes from a migration, and is not on record yet. */
  readonly isMigrated?: boolean;
}

/** One line of a table's history. */
export interface HistoryLine {
  readonly version: number;
  readonly timestamp: number;
  readonly operation: string;
  readonly reason: string;
  readonly rows: number;
  readonly files: number;
  readonly added: readonly DataFile[];
  readonly removed: readonly DataFile[];
}

/** A table as a reader sees it. */
export interface Versions {
  readonly name: TableName;
  current(): Promise<Version | undefined>;
  /** With each file's statistics. */
  at(version: number): Promise<Version | undefined>;
  /** Oldest first. */
  history(): Promise<HistoryLine[]>;
  /** Those of `files` that are gone, or no longer have the size they were written with. */
  lost(files: readonly DataFile[]): Promise<DataFile[]>;
}

export function labelOfTable({ layer, name }: TableName): string {
  return `${layer}.${name}`;
}

export function countRows(files: readonly { readonly rows: number }[]): number {
  return files.reduce((sum, file) => sum + file.rows, 0);
}

export function countBytes(files: readonly { readonly bytes: number }[]): number {
  return files.reduce((sum, file) => sum + file.bytes, 0);
}

/** The same text for every file of one partition. */
export function partitionKey(partition: PartitionValues, partitionBy: readonly string[]): string {
  return JSON.stringify(partitionBy.map((name) => partition[name] ?? null));
}

/** Those of `files` that `others` lack. */
export function onlyIn(files: readonly DataFile[], others: readonly DataFile[]): DataFile[] {
  const paths = new Set(others.map((file) => file.path));
  return files.filter((file) => !paths.has(file.path));
}

export function contentsOf({ layer, name, columns, partitionBy, files }: Contents): Contents {
  return { layer, name, columns, partitionBy, files };
}

export function digestOfSchema({ columns, partitionBy }: Contents): string {
  return digestOf([asLogged(columns), partitionBy]);
}

const logged = new WeakMap<readonly Column[], readonly Column[]>();

/** Columns as they come back from a log, so that publishing a table changes none of its digests. */
function asLogged(columns: readonly Column[]): readonly Column[] {
  const found = logged.get(columns) ?? fromSchemaString(toSchemaString(columns));
  logged.set(columns, found);
  return found;
}

const digests = new WeakMap<Contents, string>();

/** Equal for two versions with the same columns and files. Files never change, so their names stand for their rows. */
export function digestOfContents(contents: Contents): string {
  const digest =
    digests.get(contents) ?? digestOf([asLogged(contents.columns), contents.files.map((file) => file.path).sort()]);
  digests.set(contents, digest);
  return digest;
}

/** The order in which a table's rows are read, whichever runs wrote its files: by partition, and then by raw file. */
export function filesInOrder({ files, columns, partitionBy }: Contents): DataFile[] {
  const orders = partitionBy.map((name) => {
    const isNumber = /^(byte|short|integer|long|float|double|decimal)/.test(String(findColumn(columns, name)?.type));
    return ({ partition: { [name]: a = null } }: DataFile, { partition: { [name]: b = null } }: DataFile): number =>
      a === null || b === null
        ? Number(a === null) - Number(b === null)
        : (isNumber && Number(a) - Number(b)) || compareText(a, b);
  });
  return files.toSorted(
    (a, b) =>
      orders.reduce((found, order) => found || order(a, b), 0) ||
      compareText(a.source ?? '', b.source ?? '') ||
      compareText(a.path, b.path),
  );
}

export function byPartition(files: readonly DataFile[], partitionBy: readonly string[]): Map<string, DataFile[]> {
  return groupBy(files, (file) => partitionKey(file.partition, partitionBy));
}
