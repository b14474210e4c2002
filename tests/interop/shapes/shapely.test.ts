import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../runner/support/project.ts';
import { copyTaxiProject } from '../../runner/support/taxi-project.ts';
import { pythonEnv } from '../support/python.ts';

const realData = process.env.TAXI_REAL_DATA;
if (!realData) console.log("not run: the comparison with shapely on TLC's shapes needs TAXI_REAL_DATA");

const PROGRAM = readFileSync(new URL('place.py', import.meta.url), 'utf8');

/** Python reads, reprojects and places with pyshp, PROJ and GEOS, so the two sides share no code. */
async function expectShapelysZones(shapefile) {
  const project = new Project();
  copyTaxiProject(project.root);
  mkdirSync(project.path('data/raw'), { recursive: true });
  const files = ['data/raw/taxi_zones.zip', 'data/raw/yellow.csv', 'seeds/by_shapely.csv'].map((file) =>
    project.path(file),
  );
  if (shapefile) copyFileSync(shapefile, files[0]);
  pythonEnv('shapely', ['shapely==2.2.0', 'pyproj==3.7.2', 'pyshp==3.2.0']).run(
    PROGRAM,
    shapefile ? files : [...files, '--draw'],
  );

  await project.run({ select: ['+located_trips', 'by_shapely'] });
  const [[trips, zones, pickups, dropoffs]] = await project.query(`select count(*), count(distinct pickup),
    avg((pu_location_id = pickup)::integer), avg((do_location_id = dropoff)::integer)
    from by_shapely join located_trips on _source_row = trip`);
  expect(trips).toBe(50_000);
  expect(zones).toBeGreaterThan(50);
  expect(Math.min(pickups, dropoffs)).toBeGreaterThanOrEqual(0.999);
  console.log(`agreeing with shapely: ${pickups} of points anywhere, ${dropoffs} of those near a border`);
}

test('points get the zones that shapely finds in a drawn shapefile', () => expectShapelysZones());

test.skipIf(!realData)("and in TLC's own", () => expectShapelysZones(join(realData, 'record/taxi_zones.zip')));
