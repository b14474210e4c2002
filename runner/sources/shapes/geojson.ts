import { messageOf } from '../../base/errors.ts';
import { isObject, jsonObjects, parseExactly, spell, valueAt } from '../formats/json-values.ts';
import { CUT_OFF, CUT_OFF_HINT, type Input, refusal } from '../formats/input.ts';
import { type Feature, spellGeometry } from './geometry.ts';
import { type Reproject, projectionOf } from './projection.ts';

/** The features of a FeatureCollection, or of a file with one feature a line. */
export async function readGeoJson(input: Input): Promise<Feature[]> {
  const lists: Feature[][] = [];
  for await (const batch of jsonObjects(input)) {
    for (const { text, line, unended } of batch) {
      let document: unknown;
      try {
        document = parseExactly(text);
      } catch (error) {
        throw refusal(input, unended ? CUT_OFF : `this is not valid JSON: ${messageOf(error)}`, CUT_OFF_HINT, line);
      }
      const features = valueAt(document, 'type') === 'Feature' ? [document] : valueAt(document, 'features');
      if (!Array.isArray(features)) {
        const hint = `It starts: ${text.slice(0, 200).replace(/\s+/g, ' ')}`;
        throw refusal(input, 'this JSON is no GeoJSON Feature or FeatureCollection', hint, line);
      }
      // Today's GeoJSON is always in longitude and latitude, but programs still write the older kind that names a `crs`.
      const crs = valueAt(document, 'crs');
      const project = projectionOf(input, crs ? spell(valueAt(crs, 'properties.name') ?? crs) : 'CRS84', 'its "crs"');
      lists.push(features.map((feature) => featureOf(feature, project, input)));
    }
  }
  return lists.flat();
}

function featureOf(feature: unknown, project: Reproject, { optionsAt }: Input): Feature {
  if (!isObject(feature) || !('geometry' in feature)) return { attributes: new Map(), fault: 'this is no feature' };
  const own = Object.entries(isObject(feature.properties) ? feature.properties : {});
  const id = 'id' in feature && !own.some(([name]) => /^id$/i.test(name)) ? [['id', feature.id] as const] : [];
  return {
    attributes: new Map([...id, ...own].map(([name, value]) => [name, value === null ? null : spell(value)])),
    // Long numbers were kept as texts, which a position must not be.
    ...spellGeometry(
      isObject(feature.geometry) ? parseNumbers(feature.geometry) : feature.geometry,
      project,
      optionsAt,
    ),
  };
}

function parseNumbers(geometry: object): unknown {
  return JSON.parse(spell(geometry).replace(/-?Infinity|NaN/g, 'null'));
}
