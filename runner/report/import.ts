import type { Problem } from '../base/errors.ts';
import { plural } from '../base/format.ts';
import { paint, printable, type Screen } from './style.ts';

/** One thing that the user should know about an imported project. */
export interface ImportNote {
  /**
   * It makes the first build fail; it can go wrong later; it is where a source reads; it works differently here; dbt's
   * SQL stands where Jinja was; or it is not in the new project.
   */
  readonly kind: 'fails' | 'later' | 'reads' | 'changed' | 'expanded' | 'left_out';
  /** A file of the new project, or something of dbt's. */
  readonly subject: string;
  readonly message: string;
}

export interface ImportReport {
  readonly folder: string;
  /** The name here of each table and test that is carried over and switched on, by dbt's `unique_id`. */
  readonly names: Readonly<Record<string, string>>;
  readonly notes: readonly ImportNote[];
  /** What keeps the new project from compiling. It is written all the same, to be mended by hand. */
  readonly errors: readonly Problem[];
}

export const NOTES_FILE = 'IMPORTED.md';

const HEADINGS: Readonly<Record<ImportNote['kind'], string>> = {
  fails: 'The first build will fail',
  later: 'What can go wrong later',
  reads: 'Where the sources are read',
  changed: 'Changed: check these',
  expanded: "Expanded: dbt's SQL stands where this Jinja was",
  left_out: 'Left out',
};

function sectionsOf(notes: readonly ImportNote[]): [heading: string, notes: ImportNote[]][] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = notes.filter((note) => note.kind === kind);
    return own.length === 0 ? [] : [[heading, own]];
  });
}

export function notesAsMarkdown(project: string, all: readonly ImportNote[]): string {
  const sections = sectionsOf(all).map(([heading, notes]) =>
    [`## ${heading}`, '', ...notes.map(({ subject, message }) => `- \`${subject}\`: ${message}`)].join('\n'),
  );
  return `${[`# Imported from the dbt project ${project}`, 'Delete this file when you have been through it.', ...sections].join('\n\n')}\n`;
}

export function formatImport(screen: Screen, { folder, names, notes }: ImportReport): string[] {
  const counts = ['model', 'seed', 'source', 'snapshot', 'test', 'unit_test'].flatMap((kind) => {
    const count = Object.keys(names).filter((id) => id.startsWith(`${kind}.`)).length;
    return count === 0 ? [] : [plural(count, kind.replace('_', ' '))];
  });
  const next = notes.some(({ kind }) => kind === 'fails')
    ? '`taxi build` will fail there until you have seen to the first part of this list.'
    : 'In that folder, `taxi build` builds and tests the project.';
  return [
    `Imported ${counts.join(', ') || 'nothing that can be built'} into ${printable(folder)}.`,
    `${next}${notes.length > 0 ? ` ${NOTES_FILE} has this list.` : ''}`,
    ...sectionsOf(notes).flatMap(([heading, own]) => [
      '',
      paint(screen, 'bold', heading),
      ...own.map(({ subject, message }) => `  ${paint(screen, 'cyan', printable(subject))}  ${printable(message)}`),
    ]),
  ];
}
