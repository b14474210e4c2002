import { quoteText } from '../../runner/base/sql.ts';
import { ANYWHERE, AS_TLC_WRITES, generate, generateMonth } from './data.ts';
import { render } from './project.ts';

export function forHireFile(rows: number): Promise<string> {
  const sql = render(`{{synthetic_for_hire "fhvhv" "2024-01" ${rows} anywhere=${ANYWHERE}}}`);
  return generate('fhvhv_tripdata_2024-01.parquet', sql, AS_TLC_WRITES);
}

const POINTS_A_SIDE = 93;

/**
 * The position of a place in a zone, where `u` and `v` run from 0 to 1. Zones are tiles with wavy borders, about as large
 * as TLC's. The first lies far out, so that the map is as wide as theirs.
 */
function position(zone: string, u: string, v: string): [longitude: string, latitude: string] {
  const [x, y] = [`(if(${zone} = 1, -12, ${zone} % 16) + ${u})`, `(${zone} // 16 + ${v})`];
  return [`-74.02 + 0.02 * (${x} + 0.03 * sin(19 * ${y}))`, `40.58 + 0.015 * (${y} + 0.03 * sin(17 * ${x}))`];
}

/** 263 zones with 98,000 points between them, as TLC's shapes have. */
export function shapesFile(): Promise<string> {
  const along = (from: number): string => `least(greatest(step / ${POINTS_A_SIDE} - ${from}, 0), 1)`;
  const corner = position('zone', `${along(0)} - ${along(2)}`, `${along(1)} - ${along(3)}`);
  const sql = `
    select 'FeatureCollection' as type, list(feature order by zone) as features
    from (
      select zone, {
        'type': 'Feature',
        'properties': {'LocationID': zone},
        'geometry': {'type': 'Polygon', 'coordinates': [list([${corner.join(', ')}] order by step)]}
      } as feature
      from range(1, 264) as zones (zone), range(${4 * POINTS_A_SIDE + 1}) as steps (step)
      group by zone
    )`;
  return generate('taxi_zones.geojson', sql, 'format json');
}

/** The first generated month in TLC's layout of 2010, with a point in each trip's zone in place of its id. */
export async function coordinatesFile(rows: number): Promise<string> {
  const { trips } = await generateMonth(0, rows);
  const point = (end: string, zone: string): string => {
    const draw = (name: string): string => `hash(file_row_number, '${end} ${name}') % 1000003 / 1000003`;
    // Borders follow the large streets, so a third of the trips start and end within 25 metres of one.
    const u = `0.003 + if(${draw('street')} < 1 / 3, 0.012, 0.994) * (${draw('u')})`;
    const [longitude, latitude] = position(zone, u, `0.003 + 0.994 * (${draw('v')})`);
    return `${longitude} as ${end}_longitude, ${latitude} as ${end}_latitude`;
  };
  const sql = `
    select
      case VendorID when 1 then 'CMT' when 2 then 'VTS' else VendorID::varchar end as vendor_id,
      tpep_pickup_datetime as pickup_datetime, tpep_dropoff_datetime as dropoff_datetime, passenger_count, trip_distance,
      ${point('pickup', 'PULocationID')}, RatecodeID as rate_code, store_and_fwd_flag, ${point('dropoff', 'DOLocationID')},
      case payment_type when 1 then 'CRD' when 2 then 'CSH' when 4 then 'DIS' else payment_type::varchar end as payment_type,
      fare_amount, extra as surcharge, mta_tax, tip_amount, tolls_amount, total_amount
    from read_parquet(${quoteText(trips)}, file_row_number = true)`;
  return generate('yellow_tripdata_2024-01.parquet', sql, AS_TLC_WRITES);
}
