import type { CommitNote } from '../delta/commit.ts';
import type { PreparedCsv } from '../plain/csv-export.ts';
import type { PublishedView } from '../versions/catalog.ts';
import type { Provenance } from '../versions/provenance.ts';
import type { TableName, Version } from '../versions/version.ts';

/** What a model's name is to stand for once a run is published: a view, or rows. */
export interface Change extends TableName {
  readonly view?: PublishedView;
  readonly rows?: Version;
  /** Given when `rows` are a new version. */
  readonly note?: CommitNote;
  /** On a branch: `rows` are main's own again. */
  readonly sameAsMain?: boolean;
  /** Whether the plain folder has to be laid anew. */
  readonly needsFolder?: boolean;
  /** Whether it has a CSV export, and the next one if that differs. */
  readonly exported?: boolean;
  readonly csv?: PreparedCsv;
  /** The tables that the same model left behind in other layers. */
  readonly replaces?: readonly TableName[];
}

/** What one run publishes. */
export interface Publication {
  readonly changes: readonly Change[];
  /** Names whose views and plain folders go with nothing in their place. */
  readonly withdrawn?: readonly TableName[];
  /** The project's sources as they are now, where the command has looked. */
  readonly sources?: Provenance['sources'];
}
