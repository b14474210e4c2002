import type { BranchDiff, ModelDiff, Row, TableDiff } from '../api/index.ts';
import { formatCount, plural } from '../base/format.ts';
import { paint, printable, type Screen, type Tint } from '../report/style.ts';
import { cellText, formatTable } from '../report/table.ts';

/** A heading, with lines or rows below it. The terminal and Markdown show the same ones. */
interface Section {
  readonly title: string;
  readonly tint?: Tint;
  readonly lines?: readonly string[];
  readonly tables?: readonly (readonly Row[])[];
}

/** GitHub refuses a comment of more than 65,536 characters, and one cell can be longer than that. */
const LONGEST_CELL = 80;

export function formatVersionDiff(screen: Screen, diff: TableDiff): string[] {
  const { table, from, to } = diff;
  const sections = [...columnSection(diff, 'Columns changed; rows are compared by the others'), ...rowSections(diff)];
  return [
    `${paint(screen, 'bold', printable(table))} · version ${from.version} → ${to.version} · ${formatCount(from.rows)} → ${plural(to.rows, 'row')}`,
    ...sections.flatMap((section) => ['', ...asText(screen, section)]),
    ...(diff.rows_added + diff.rows_removed === 0 ? ['No row differs.'] : []),
  ];
}

export function formatBranchDiff(screen: Screen, diff: BranchDiff, model?: string): string[] {
  return [
    printable(headline(diff, model)),
    ...diff.tables.flatMap((table) => [
      '',
      `${paint(screen, 'bold', printable(table.table))} · ${printable(describe(table))}`,
      ...sectionsOf(table).flatMap((section) => asText(screen, section, '  ')),
    ]),
  ];
}

/** For a pull request: a table of counts, and each model's details folded away. */
export function branchDiffMarkdown(diff: BranchDiff, model?: string): string[] {
  const overview = diff.tables.map((table) => {
    const count = (rows: number): string => (table.not_compared === undefined ? formatCount(rows) : '?');
    return {
      Model: table.table,
      Change: describe(table),
      Columns: table.schema.length,
      Added: count(table.rows_added),
      Removed: count(table.rows_removed),
      Changed: table.key ? count(table.rows_changed) : 'no key',
    };
  });
  const details = diff.tables.flatMap((table) => [
    '',
    `<details><summary>${table.table.replace(/[^\w.]/gu, (character) => `&#${character.codePointAt(0)};`)}</summary>`,
    ...sectionsOf(table).flatMap(({ title, lines = [], tables = [] }) => [
      '',
      `**${escape(title)}**`,
      ...(lines.length > 0 ? ['', ...lines.map((line) => `- ${escape(line)}`)] : []),
      ...tables.flatMap(markdownTable),
    ]),
    '',
    '</details>',
  ]);
  return [
    `### ${escape(headline(diff, model))}`,
    ...(diff.behind
      ? ['', '> Main has moved on since this branch was last run. This compares it with main as it was then.']
      : []),
    ...(diff.failed ? ['', "> This branch's last run failed, and what it did not publish is missing here."] : []),
    ...(diff.tables.some((table) => table.synthetic) ? ['', 'This data is synthetic.'] : []),
    ...markdownTable(overview),
    ...details,
  ];
}

function headline({ branch, tables }: BranchDiff, model?: string): string {
  if (tables.length === 0)
    return `Branch ${branch}: ${model === undefined ? 'nothing differs' : `${model} does not differ`} from main`;
  return `Branch ${branch}: ${model === undefined ? plural(tables.length, 'model differs', 'models differ') : `${model} differs`} from main`;
}

function describe({ from, to, sql_changed: edited }: ModelDiff): string {
  const before = from && from.rows !== null ? `${formatCount(from.rows)} → ` : '';
  return [
    from ? from.kind !== to.kind && `${from.kind} → ${to.kind}` : `new ${to.kind}`,
    from && from.table !== to.table && `was ${from.table}`,
    edited && 'view edited',
    to.rows !== null && `${before}${plural(to.rows, 'row')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function sectionsOf(diff: ModelDiff): Section[] {
  if (diff.not_compared !== undefined) return [{ title: `Not compared: ${diff.not_compared}`, tint: 'yellow' }];
  const examples = diff.sample_changed.flatMap(({ key, changes }) => {
    const row = Object.values(key)
      .map((value) => cellText(value))
      .join(', ');
    return changes.map(({ column, from, to }) => ({ key: row, column, main: cellText(from), branch: cellText(to) }));
  });
  const changed: Section = {
    title: `${plural(diff.rows_changed, 'row')} changed, matched by ${diff.key?.join(', ')}`,
    tint: 'yellow',
    tables: [diff.columns_changed.map(({ column, rows }) => ({ column, 'rows changed': rows })), examples],
  };
  const rows = [...rowSections(diff), ...(diff.rows_changed > 0 ? [changed] : [])];
  const same = diff.schema.length > 0 ? 'No row differs in the columns that both have' : 'No row differs';
  return [...columnSection(diff, 'Columns'), ...rows, ...(rows.length === 0 && diff.from ? [{ title: same }] : [])];
}

function columnSection({ schema }: Pick<TableDiff, 'schema'>, title: string): Section[] {
  const lines = schema.map(({ column, from, to }) =>
    from === null ? `+ ${column} ${to}` : to === null ? `- ${column} ${from}` : `~ ${column} ${from} → ${to}`,
  );
  return lines.length > 0 ? [{ title, lines }] : [];
}

function rowSections(diff: TableDiff | ModelDiff): Section[] {
  const section = (tint: Tint, word: string, count: number, rows: readonly Row[]): Section[] =>
    count === 0 ? [] : [{ title: `${plural(count, 'row')} ${word}`, tint, tables: [rows] }];
  return [
    ...section('green', 'added', diff.rows_added, diff.sample_added),
    ...section('red', 'removed', diff.rows_removed, diff.sample_removed),
  ];
}

function asText(screen: Screen, { title, tint, lines = [], tables = [] }: Section, margin = ''): string[] {
  const indent = `${margin}  `;
  return [
    margin + (tint ? paint(screen, tint, printable(title)) : printable(title)),
    ...lines.map((line) => indent + printable(line)),
    ...tables
      .filter((rows) => rows.length > 0)
      .flatMap((rows, i) => [...(i > 0 ? [''] : []), ...formatTable(screen, rows, { indent, width: screen.width })]),
  ];
}

function markdownTable(rows: readonly Row[]): string[] {
  const columns = Object.keys(rows[0] ?? {});
  if (columns.length === 0) return [];
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const cell = (text: string | null): string => {
    const letters = [...(text ?? '')];
    return text === null
      ? '*null*'
      : escape(letters.length > LONGEST_CELL ? `${letters.slice(0, LONGEST_CELL).join('')}…` : text);
  };
  return [
    '',
    line(columns.map(escape)),
    line(columns.map(() => '---')),
    ...rows.map((row) => line(columns.map((name) => cell(cellText(row[name]))))),
  ];
}

/** GitHub finds mentions, issues and links after it has undone escapes, so an invisible joiner breaks those up. */
function escape(text: string): string {
  return printable(text)
    .replace(/[\\`*[\]|~#!$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|^[-+]/gu, '\\$&')
    .replace(/[&<>]/g, (character) => `&${{ '&': 'amp', '<': 'lt' }[character] ?? 'gt'};`)
    .replace(/[@#]|:(?=\/\/)|www(?=\.)/gi, '$&&#8288;');
}
