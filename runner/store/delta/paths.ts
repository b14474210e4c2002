import { Failure } from '../../base/errors.ts';
import { memoized } from '../../base/promises.ts';
import type { PartitionValues } from '../../engine/engine.ts';

const NULL_FOLDER = '__HIVE_DEFAULT_PARTITION__';

/** A data file's name holds the id of the write that made it, which is how a crashed write's files are found. */
export function dataFilePath(
  partition: PartitionValues,
  partitionBy: readonly string[],
  writeId: string,
  number: number,
): string {
  const folders = partitionBy.map((name) => `${escape(name)}=${folderValue(partition[name] ?? null)}/`);
  return `${folders.join('')}part-${writeId}-${String(number).padStart(5, '0')}.parquet`;
}

/**
 * Names a table's new files so that no two folders differ only in case, which macOS and Windows would take for one. The
 * value that comes second has its letters escaped, and every reader decodes them.
 */
export class PartitionFolders {
  /** Each folder that is taken, by how such a disk sees it. */
  private readonly taken = new Map<string, string>();

  /** `paths` are the files in the table's folder. */
  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      const parts = path.split('/');
      for (let depth = 1; depth < parts.length; depth++) this.take(parts.slice(0, depth).join('/'));
    }
  }

  /** Where files are to lie, for which `dataFilePath` gave these paths. */
  place(paths: readonly string[]): string[] {
    // Lower case first, so that it keeps the plain name.
    const placed = new Map(
      paths
        .toSorted()
        .reverse()
        .map((path) => [path, this.placeOne(path)]),
    );
    return paths.map((path) => placed.get(path) ?? path);
  }

  private placeOne(path: string): string {
    const parts = path.split('/');
    let above = '';
    for (const folder of parts.slice(0, -1)) {
      const escaped = folder.replace(/(?<==.*)(%[\dA-F]{2}|[A-Za-z])/g, (part) =>
        (part.length > 1 ? part : percent(part)).toLowerCase(),
      );
      const free = [folder, escaped].find((name) => this.take(above + name));
      if (free === undefined || (free !== folder && folder.endsWith(`=${NULL_FOLDER}`))) {
        throw new Failure({
          message: `the partitions ${above}${folder} and ${this.taken.get(folded(above + folder))} would be one folder on macOS and Windows`,
          hint: 'Spell the values alike, for example with lower(nfc_normalize(…)).',
        });
      }
      above += `${free}/`;
    }
    return above + parts.at(-1);
  }

  /** False if another spelling has the folder. */
  private take(folder: string): boolean {
    return memoized(this.taken, folded(folder), () => folder) === folder;
  }
}

function folded(path: string): string {
  return path.normalize('NFD').toLowerCase();
}

/** The id of the write that made a file; undefined for a file that is not ours. */
export function writeIdOf(path: string): string | undefined {
  return /(?:^|\/)part-([0-9a-f]{16})-\d{5,}\.parquet$/.exec(path)?.[1];
}

function folderValue(value: string | null): string {
  if (value === null) return NULL_FOLDER;
  // Readers take these words for a null unless a letter is escaped.
  return /^null$/i.test(value) || value === NULL_FOLDER ? value.replace(/^./, percent) : escape(value);
}

/** Letters outside ASCII stay as they are: Spark would decode each of their bytes by itself. */
function escape(text: string): string {
  return text.replace(/[^\w.\u0080-\uffff-]|\.$/g, percent);
}

function percent(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
