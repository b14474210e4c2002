import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { SiteIndex, TableSummary } from '../../site/data.ts';

export interface Layer {
  readonly name: string;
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
  private readonly byId: ReadonlyMap<string, TableSummary>;
  private readonly childIds = new Map<string, string[]>();

  constructor(readonly site: SiteIndex) {
    this.byId = new Map(site.tables.map((table) => [table.id, table]));
    for (const table of site.tables) {
      this.childIds.set(table.id, []);
      for (const parent of table.parents) this.childIds.get(parent)?.push(table.id);
    }
    const names = new Set(['sources', 'seeds', ...site.tables.map((table) => table.layer)]);
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sorted = site.tables.toSorted((a, b) => compare(a.name, b.name));
    this.layers = [...names]
      .map((name) => ({ name, tables: sorted.filter((table) => table.layer === name) }))
      .filter((layer) => layer.tables.length > 0);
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
