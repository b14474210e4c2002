import type { Input, TextRow, TextTable, Wanted } from '../formats/input.ts';
import { nameKey } from '../find/names.ts';
import { readGeoJson } from './geojson.ts';
import type { Feature } from './geometry.ts';
import { readShapefile } from './shapefile.ts';

const GEOMETRY = 'geometry';

/** A row for each feature of a GeoJSON file or a zipped shapefile: its attributes, and the field `geometry`. */
export async function shapesTable(input: Input, wanted: readonly Wanted[]): Promise<TextTable> {
  const { names, features } = /\.zip$/i.test(input.file)
    ? await readShapefile(input)
    : withNames(await readGeoJson(input), wanted);
  const own = names.filter((name) => nameKey(name) !== GEOMETRY);
  const rows = features.map(({ attributes, geometry, ...rest }): TextRow => ({
    ...rest,
    values: [...own.map((name) => attributes.get(name)), geometry],
  }));
  return {
    names: [...own, GEOMETRY],
    padded: false,
    decimalPoint: 'always',
    async *rows(): AsyncGenerator<TextRow[]> {
      yield rows;
    },
  };
}

/** With no features, no column can be said to be missing. */
function withNames(features: Feature[], wanted: readonly Wanted[]): { names: string[]; features: Feature[] } {
  const names =
    features.length > 0 ? features.flatMap(({ attributes }) => [...attributes.keys()]) : wanted.map(({ name }) => name);
  return { names: [...new Set(names)], features };
}
