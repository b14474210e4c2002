import type { Problem } from '../../base/errors.ts';
import type { Helper, Names, Uses } from '../../compile/helpers.ts';
import { type Job, Renderer } from '../../compile/renderer.ts';
import type { JinjaContext } from './context.ts';
import type { Relations } from './relations.ts';

export interface Rendered {
  /** With marks for the tables. */
  readonly sql: string;
  /** The ids of the tables that it reads. */
  readonly reads: readonly string[];
}

const FILE = 'template';

/** Renders as `taxi build` will, with the macros that have been translated so far. What fails gives nothing. */
export class Rendering {
  private readonly problems: Problem[] = [];
  private made?: { readonly macros: number; readonly renderer: Renderer; readonly faulty: readonly unknown[] };
  private names?: Names & { readonly version: number };

  constructor(
    private readonly relations: Relations,
    private readonly context: JinjaContext,
    private readonly helpers: Readonly<Record<string, Helper>> = {},
  ) {}

  render(text: string): Rendered | undefined {
    return this.run(text, (renderer, job) => renderer.renderSql({ text, file: FILE }, job).text);
  }

  /** A generic test, whose arguments are templates too. */
  renderTest(name: string, given: Readonly<Record<string, unknown>>): Rendered | undefined {
    return this.run(`{{${name}}}`, (renderer, job) => {
      const render = (value: unknown): unknown =>
        typeof value === 'string' ? renderer.renderAt({ file: FILE }, job, value) : value;
      const values = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, render(value)]));
      const test = renderer.find('test', name, 'duckdb');
      const isComplete = test?.required.every((key) => (values[key] ?? null) !== null);
      const isKnown = (key: string): boolean =>
        ['model', 'column_name', ...(test?.required ?? []), ...Object.keys(test?.defaults ?? {})].includes(key);
      return test && isComplete && Object.keys(values).every(isKnown)
        ? renderer.renderAt({ file: FILE }, job, test, values)
        : '';
    });
  }

  private run(text: string, work: (renderer: Renderer, job: Job) => string): Rendered | undefined {
    const { macros } = this.context;
    if (this.made?.macros !== macros.all.length) {
      const files = macros.all.map(({ name, text: code }) => ({ file: name, text: code }));
      const renderer = new Renderer(files, this.problems, this.helpers);
      const faulty = this.problems.splice(0).map(({ place }) => place?.file);
      this.made = { macros: macros.all.length, renderer, faulty };
    }
    const { renderer, faulty } = this.made;
    const uses: Uses = { dependsOn: new Set(), vars: new Set(), environment: new Set() };
    const sql = work(renderer, { dialect: 'duckdb', names: this.currentNames(), uses });
    const failed =
      this.problems.splice(0).length > 0 || macros.calledBy([text]).some(({ name }) => faulty.includes(name));
    // The renderer reports a template that it cannot read only the first time.
    return failed || sql.trim() === '' ? undefined : { sql, reads: [...uses.dependsOn] };
  }

  private currentNames(): Names {
    const { version } = this.relations;
    if (this.names?.version === version) return this.names;
    const [tables, sources] = [new Map(), new Map()];
    for (const table of this.relations.tables.values()) {
      const target = { id: table.id, relation: this.relations.relationOf(table) };
      if (table.source === undefined) tables.set(table.name, target);
      else sources.set(`${table.source}.${table.name}`, target);
    }
    this.names = { version, tables, sources, kept: new Set(), vars: this.context.vars, environment: process.env };
    return this.names;
  }
}
