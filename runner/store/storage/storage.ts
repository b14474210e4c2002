export interface StoredObject {
  /** Relative to the folder that was listed, with forward slashes. */
  readonly path: string;
  readonly bytes: number;
  readonly modified: number;
}

export interface Inspection {
  /** Undefined for a file that is not there. */
  readonly sizes: readonly (number | undefined)[];
  /** Since when each of them has had the same links, two or more. Infinity where that is not known. */
  readonly linkedSince: number;
}

/** The few things a warehouse needs from a disk or a bucket. Paths are relative to `root`, with forward slashes. */
export interface Storage {
  /** An absolute path or a URL. */
  readonly root: string;
  /** The absolute path or URL of `path`. */
  locate(path: string): string;
  read(path: string): Promise<string | undefined>;
  /** The first line of a long file that has exactly this size, where that is quicker to get than all of it. */
  firstLine?(path: string, bytes: number): string | undefined;
  /** The names directly in a folder; none when it does not exist. */
  children(folder: string): Promise<string[]>;
  /** Every file at any depth below a folder. */
  list(folder: string): Promise<StoredObject[]>;
  /** Looks at these files below a folder. */
  inspect(folder: string, paths: readonly string[]): Promise<Inspection>;
  /** Where a file can be read on this machine. If that takes a copy, it goes into `scratch`. */
  localPath(path: string, scratch: () => string): Promise<string>;
  /** Creates or replaces a file in one step. One that is `durable` is whole after a power cut too. */
  write(path: string, text: string, durable?: boolean): Promise<void>;
  /** Creates a file in one step. False if it exists: of two racing writers exactly one gets true. `twin` is a created file with the same text. */
  create(path: string, text: string, twin?: string): Promise<boolean>;
  /** Takes over a finished file from `location`, an absolute path or a URL, and makes it durable. */
  adopt(location: string, path: string): Promise<void>;
  /** Deletes files, and the folders that this leaves empty. A file that is already gone is no error. */
  remove(paths: readonly string[]): Promise<void>;
  /** Deletes a folder with all that is in it, hidden or not. */
  removeFolder(folder: string): Promise<void>;
}
