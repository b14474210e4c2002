import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  paint,
  printable
} from "./chunk-RTBULPRQ.mjs";
import {
  plural
} from "./chunk-VZVBQCOQ.mjs";

// runner/report/import.ts
var NOTES_FILE = "IMPORTED.md";
var HEADINGS = {
  fails: "The first build will fail",
  later: "What can go wrong later",
  reads: "Where the sources are read",
  changed: "Changed: check these",
  expanded: "Expanded: dbt's SQL stands where this Jinja was",
  left_out: "Left out"
};
function sectionsOf(notes) {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = notes.filter((note) => note.kind === kind);
    return own.length === 0 ? [] : [[heading, own]];
  });
}
function notesAsMarkdown(project, all) {
  const sections = sectionsOf(all).map(
    ([heading, notes]) => [`## ${heading}`, "", ...notes.map(({ subject, message }) => `- \`${subject}\`: ${message}`)].join("\n")
  );
  return `${[`# Imported from the dbt project ${project}`, "Delete this file when you have been through it.", ...sections].join("\n\n")}
`;
}
function formatImport(screen, { folder, names, notes }) {
  const counts = ["model", "seed", "source", "snapshot", "test", "unit_test"].flatMap((kind) => {
    const count = Object.keys(names).filter((id) => id.startsWith(`${kind}.`)).length;
    return count === 0 ? [] : [plural(count, kind.replace("_", " "))];
  });
  const next = notes.some(({ kind }) => kind === "fails") ? "`taxi build` will fail there until you have seen to the first part of this list." : "In that folder, `taxi build` builds and tests the project.";
  return [
    `Imported ${counts.join(", ") || "nothing that can be built"} into ${printable(folder)}.`,
    `${next}${notes.length > 0 ? ` ${NOTES_FILE} has this list.` : ""}`,
    ...sectionsOf(notes).flatMap(([heading, own]) => [
      "",
      paint(screen, "bold", heading),
      ...own.map(({ subject, message }) => `  ${paint(screen, "cyan", printable(subject))}  ${printable(message)}`)
    ])
  ];
}

export {
  NOTES_FILE,
  notesAsMarkdown,
  formatImport
};
