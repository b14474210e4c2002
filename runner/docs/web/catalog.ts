import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Fault, SiteIndex, TableSummary } from '../../site/data.ts';
import { commandLine } from './format.ts';

export interface Layer {
  readonly name: string;
  readonly description: string;
  readonly tables: readonly TableSummary[];
}

const NAMED_LAYERS = ['sources', 'seeds', 'bronze', 'silver', 'gold'];
export const SERIES_COLORS = Array.from({ length: 8 }, (_, i) => `var(--series-${i + 1})`);

/** Whether a list keeps a table behind a fold, as `docs: {show: false}` asks. One in trouble stays in sight. */
export function isFolded({ helper, health }: TableSummary): boolean {
  return helper === true && !['error', 'fail', 'warn'].includes(health);
}

/** The site's index, arranged for looking things up. */
export class Catalog {
  /** In the order that data flows through them. */
  readonly layers: readonly Layer[];
  /** Each after those that it reads. */
  readonly tables: readonly TableSummary[];
  private readonly byId: ReadonlyMap<string, TableSummary>;
  private readonly childIds = new Map<string, string[]>();

  constructor(
    readonly site: SiteIndex,
    readonly faults: readonly Fault[] = [],
  ) {
    const faulty = new Set(faults.map(({ id }) => id));
    this.tables = site.tables.map((table) => (faulty.has(table.id) ? { ...table, health: 'error' } : table));
    this.byId = new Map(this.tables.map((table) => [table.id, table]));
    const depths = new Map<string, number>();
    for (const { id, parents } of this.tables) {
      this.childIds.set(id, []);
      for (const parent of parents) this.childIds.get(parent)?.push(id);
      depths.set(id, Math.max(-1, ...parents.map((parent) => depths.get(parent) ?? 0)) + 1);
    }
    const names = new Set(['sources', 'seeds', ...this.tables.map((table) => table.layer)]);
    const descriptions = new Map(Object.entries(site.layers));
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sorted = this.tables.toSorted((a, b) => compare(a.name, b.name));
    const meanDepth = ({ tables }: Layer): number =>
      tables.reduce((sum, { id }) => sum + (depths.get(id) ?? 0), 0) / tables.length;
    this.layers = [...names]
      .map((name) => ({
        name,
        description: descriptions.get(name) ?? '',
        tables: sorted.filter((table) => table.layer === name),
      }))
      .filter((layer) => layer.tables.length > 0)
      .sort((a, b) => meanDepth(a) - meanDepth(b));
  }

  /** A command line that sees the same tables as the site. */
  command(...words: string[]): string {
    return commandLine(['taxi', ...words, ...this.site.flags]);
  }

  queryOf({ relation }: TableSummary): string {
    return this.command('query', `select * from ${relation} limit 10`);
  }

  table(id: string | undefined): TableSummary | undefined {
    return this.byId.get(id ?? '');
  }

  children(id: string): readonly string[] {
    return this.childIds.get(id) ?? [];
  }

  colorOf(layer: string): string {
    if (NAMED_LAYERS.includes(layer)) return `var(--${layer})`;
    const others = this.layers.filter(({ name }) => !NAMED_LAYERS.includes(name));
    return SERIES_COLORS[others.findIndex(({ name }) => name === layer) % SERIES_COLORS.length] ?? 'var(--muted)';
  }
}

export const CatalogContext = createContext<Catalog | undefined>(undefined);

export function useCatalog(): Catalog {
  const catalog = useContext(CatalogContext);
  if (!catalog) throw new Error('the site has not loaded');
  return catalog;
}
