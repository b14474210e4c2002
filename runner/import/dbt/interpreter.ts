import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DbtProject } from './project.ts';

/** The Python that ran dbt, and so has the packages of its models. The parse cache tells where dbt is installed. */
export function findInterpreter({ manifestFile }: DbtProject): string | undefined {
  const cacheFile = join(dirname(manifestFile), 'partial_parse.msgpack');
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile, 'latin1') : '';
  // In MessagePack, D9 and a length stand before a text of up to 255 bytes.
  for (const { index, 0: head } of cache.matchAll(/project_root\xd9[^]/g)) {
    const bytes = cache.slice(index + head.length, index + head.length + head.charCodeAt(head.length - 1));
    const folder = Buffer.from(bytes, 'latin1').toString();
    const [, prefix] = /^(.*)[/\\]lib(?:64)?[/\\](?:python[\d.]+[/\\])?site-packages[/\\]dbt[/\\]/i.exec(folder) ?? [];
    if (prefix !== undefined)
      return ['bin/python', 'bin/python3', 'Scripts/python.exe']
        .map((path) => join(prefix, path))
        .find((path) => existsSync(path));
  }
  return undefined;
}
