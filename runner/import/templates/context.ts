import type { DbtNode } from '../dbt/manifest.ts';
import type { DbtTarget } from '../dbt/profile.ts';
import type { DbtProject } from '../dbt/project.ts';
import { Untranslatable } from '../jinja/expression.ts';
import { applied, constant, knownValue, quoted, type Value } from '../jinja/values.ts';
import { type Around, Macros } from './macros.ts';
import { callOf, type Relations, type Table } from './relations.ts';

/** What an attempt at a translation carries over. Each level has all of the one before it. */
export const Level = { Refs: 0, Vars: 1, Blocks: 2, Macros: 3 } as const;

/** One attempt at one node. */
export interface Attempt {
  readonly node: DbtNode;
  readonly level: number;
  /** What `is_incremental()` is taken to be. */
  readonly incremental: boolean;
}

/** What `this` is in the SQL of a later run. */
export const OWN_TABLE = '__own_table';

/** What dbt's own names mean in the new project or, with `isLaterRun`, in a run of dbt's that adds to a table. */
export class JinjaContext {
  readonly macros: Macros;
  /** The project's vars, and the values that templates could not spell. */
  readonly vars: Record<string, unknown>;
  private readonly lifted = new Set<string>();
  private readonly byName = new Map<string, DbtNode[]>();

  constructor(
    private readonly project: DbtProject,
    private readonly target: DbtTarget,
    private readonly relations: Relations,
    private readonly isLaterRun = false,
  ) {
    // dbt renders a var that holds Jinja. Here it would be printed as it is.
    this.vars = Object.fromEntries(
      Object.entries(project.vars).filter(([, value]) => !/\{\{[^"]|\{%/.test(JSON.stringify(value))),
    );
    this.macros = new Macros(project, (packageName) => this.around(packageName));
    for (const node of Object.values(project.manifest.nodes))
      if (relations.tables.has(node.unique_id))
        this.byName.set(node.name, [...(this.byName.get(node.name) ?? []), node]);
  }

  /** The vars for `project.yml`, given all the templates that are written. */
  varsFor(templates: readonly string[]): Record<string, unknown> {
    const isUsed = (name: string): boolean => templates.some((text) => text.includes(`var ${quoted(name)}`));
    return Object.fromEntries(Object.entries(this.vars).filter(([name]) => !this.lifted.has(name) || isUsed(name)));
  }

  /** The names in a file of `packageName`: in a node, or with no `attempt` in a macro. */
  around(packageName: string, attempt?: Attempt): Around {
    const level = attempt?.level ?? Level.Macros;
    const { isLaterRun } = this;
    return {
      marksBranches: isLaterRun,
      lift: (name, value) => `(var ${quoted(this.lift(name, value))})`,
      global: (name) => this.global(name, attempt),
      call: (name, values, named) => {
        if (name === 'ref' || name === 'source') return this.relation(name, values, named, attempt?.node);
        if (name === 'is_incremental') return constant(attempt?.incremental ?? isLaterRun);
        if (isLaterRun && /^(dbt\.|dbt_utils\.)?dateadd$/.test(name)) return dateadd(values, named);
        if ((name === 'var' || name === 'env_var') && level >= Level.Vars) {
          const given = [...values, ...named.values()];
          const key = String(knownValue(given[0] ?? {}));
          // A package has vars of its own.
          const isOurs =
            packageName === this.project.name &&
            Object.hasOwn(this.vars, key) === Object.hasOwn(this.project.vars, key);
          if (name === 'env_var' || isOurs) return applied(name, given);
        }
        const macro = level >= Level.Macros ? this.macros.find(name, packageName) : undefined;
        if (!macro) throw new Untranslatable();
        return { ...applied(this.macros.nameOf(macro, !attempt || isLaterRun), values, named), onlyText: true };
      },
    };
  }

  /** The table that `ref(…)` or `source(…)` names. `near` are the ids that dbt found for the node that asks. */
  resolve(helper: string, parts: readonly unknown[], version: unknown, near: readonly string[]): Table | undefined {
    const { name: root, manifest } = this.project;
    const found =
      helper === 'source'
        ? Object.values(manifest.sources).filter((each) => each.source_name === parts[0] && each.name === parts[1])
        : (this.byName.get(String(parts.at(-1))) ?? []).filter(
            (each) =>
              (parts.length === 1 || each.package_name === parts[0]) &&
              String(each.version ?? '') === String(version ?? each.latest_version ?? ''),
          );
    const chosen =
      found.find((each) => near.includes(each.unique_id)) ??
      found.find((each) => each.package_name === root) ??
      found[0];
    return chosen && this.relations.tables.get(chosen.unique_id);
  }

  private relation(helper: string, values: readonly Value[], named: ReadonlyMap<string, Value>, node?: DbtNode): Value {
    if (values.some((value) => !value.known)) return applied(helper, values, named);
    const version = named.get('version') ?? named.get('v');
    const table = this.resolve(
      helper,
      values.map(knownValue),
      version && knownValue(version),
      node?.depends_on.nodes ?? [],
    );
    if (!table) throw new Untranslatable();
    return { code: `(${callOf(table)})` };
  }

  private global(name: string, attempt?: Attempt): Value {
    if (name === 'this' && this.isLaterRun) return constant(OWN_TABLE);
    const self = attempt?.incremental ? this.relations.tables.get(attempt.node.unique_id) : undefined;
    if (name === 'this' && self) return { code: `(${callOf(self)})` };
    if (name === 'execute') return constant(true);
    if (name === 'target.type') return constant(this.project.manifest.metadata.adapter_type);
    if (name === 'target.name' && this.target.name !== undefined) return constant(this.target.name);
    throw new Untranslatable();
  }

  private lift(wanted: string, value: unknown): string {
    for (let i = 1; ; i++) {
      const name = i === 1 ? wanted : `${wanted}_${i}`;
      if (this.lifted.has(name) && JSON.stringify(this.vars[name]) === JSON.stringify(value)) return name;
      if (Object.hasOwn(this.vars, name) || this.isRead(name)) continue;
      this.lifted.add(name);
      this.vars[name] = value;
      return name;
    }
  }

  /** A var that is read with a default need not be declared, and must not gain a value. */
  private isRead(name: string): boolean {
    const { nodes, macros } = this.project.manifest;
    const reading = new RegExp(String.raw`var\(\s*["']${name}["']`);
    return (
      Object.values(nodes).some((node) => reading.test(node.raw_code)) ||
      Object.values(macros).some((macro) => reading.test(macro.macro_sql))
    );
  }
}

/** Common in the condition for new rows, where no compiled SQL shows its expansion. */
function dateadd(values: readonly Value[], named: ReadonlyMap<string, Value>): Value {
  const [unit = {}, count = {}, from = {}] = ['datepart', 'interval', 'from_date_or_timestamp'].map(
    (name, i) => values[i] ?? named.get(name),
  );
  return applied('concat', [
    constant('('),
    from,
    constant(' + ('),
    count,
    constant(') * interval 1 '),
    unit,
    constant(')'),
  ]);
}
