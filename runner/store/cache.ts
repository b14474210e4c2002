import type { TableName } from './versions/version.ts';
import type { Storage } from './storage/storage.ts';

/** JSON files under `_cache`. Losing one costs only time, so no fault in reading or writing one is an error. */
export class Caches {
  /** Only a command that holds the writer's lock turns this on; readers and dry runs leave no trace. */
  writable = false;

  constructor(private readonly storage: Storage) {}

  async read<T>(name: string): Promise<T | undefined> {
    try {
      const text = await this.storage.read(pathOf(name));
      return text === undefined ? undefined : (JSON.parse(text) as T);
    } catch {
      return undefined;
    }
  }

  async write(name: string, value: unknown): Promise<void> {
    if (this.writable) await this.note(name, value);
  }

  /** Needs no lock, so it is only for what stays true whatever a writer does meanwhile. */
  async note(name: string, value: unknown): Promise<void> {
    await this.storage.write(pathOf(name), JSON.stringify(value)).catch(() => undefined);
  }

  async remove(names: readonly string[]): Promise<void> {
    await this.storage.remove(names.map(pathOf));
  }
}

/** Holds which of a table's files its tests have seen. */
export function checkedCache({ layer, name }: TableName): string {
  return `checked/${layer}/${name}`;
}

function pathOf(name: string): string {
  return `_cache/${name}.json`;
}
