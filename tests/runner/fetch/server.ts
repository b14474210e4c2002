import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { quoteText } from '../../../runner/base/sql.ts';
import { makeFolder, removeFolder } from '../support/folders.ts';
import { query } from '../sources/support.ts';

/** The bytes of a Parquet file with a query's rows. */
export async function parquetOf(sql) {
  const folder = makeFolder();
  try {
    await query(`copy (${sql}) to ${quoteText(join(folder, 'made.parquet'))}`);
    return readFileSync(join(folder, 'made.parquet'));
  } finally {
    removeFolder(folder);
  }
}

export function tripsParquet(prefix, month, rows = 2000) {
  return parquetOf(`select 2 as VendorID, timestamp '${month}-01' + to_minutes(i) as ${prefix}_pickup_datetime,
    timestamp '${month}-01' + to_minutes(i + 9) as ${prefix}_dropoff_datetime, 1 + i % 2 as PULocationID, 2 as DOLocationID,
    1.5::double as trip_distance, 10::double as fare_amount, 12.5::double as total_amount from range(${rows}) as t (i)`);
}

export const ZONES =
  '"LocationID","Borough","Zone","service_zone"\r\n1,"EWR","Newark Airport","EWR"\r\n2,"Queens","Bay","N/A"\r\n';

/** A server on loopback that lasts as long as the test. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

export const etagOf = (bytes) => `"${createHash('md5').update(bytes).digest('hex')}"`;

/**
 * Answers as TLC's file server, Open-Meteo and Socrata do.
 * `files` maps paths to bytes and `datasets` ids to records. Each of `faults` answers one request instead.
 */
export async function services({ files = {}, datasets = {}, faults = [], pageCap = Infinity } = {}) {
  const requests = [];
  const { url } = await listen((request, response) => {
    const address = new URL(request.url, 'http://127.0.0.1');
    const params = Object.fromEntries(address.searchParams);
    requests.push({ path: address.pathname, params, headers: request.headers, at: Date.now() });
    const fault = faults.shift();
    if (fault) return fault(response);
    const json = (status, value) => {
      const zipped = request.headers['accept-encoding']?.includes('gzip');
      response.writeHead(status, zipped ? { 'content-encoding': 'gzip' } : {});
      response.end(zipped ? gzipSync(JSON.stringify(value)) : JSON.stringify(value));
    };
    const dataset = datasets[/^\/resource\/(.*)\.json$/.exec(address.pathname)?.[1]];
    if (dataset) return json(...socrata(dataset, params, pageCap));
    if (address.pathname === '/v1/archive') return json(...openMeteo(params));
    return sendFile(request, response, files[address.pathname]);
  });
  return { url, requests, files, faults };
}

function sendFile({ headers }, response, content) {
  if (content === undefined)
    return response.writeHead(403).end('<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>');
  const bytes = Buffer.from(content);
  const etag = etagOf(bytes);
  if (headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end();
  const from = headers['if-range'] === etag ? Number(/\d+/.exec(headers.range)[0]) : undefined;
  if (from === undefined) return response.writeHead(200, { etag, 'content-length': bytes.length }).end(bytes);
  if (from >= bytes.length) return response.writeHead(416).end();
  response
    .writeHead(206, { etag, 'content-range': `bytes ${from}-${bytes.length - 1}/${bytes.length}` })
    .end(bytes.subarray(from));
}

function openMeteo({ start_date: start, end_date: end, hourly }) {
  if (end > new Date().toISOString())
    return [400, { error: true, reason: "Parameter 'end_date' is out of allowed range" }];
  const hours = (Date.parse(end) - Date.parse(start)) / 3_600_000 + 24;
  const time = Array.from({ length: hours }, (_, i) =>
    new Date(Date.parse(start) + i * 3_600_000).toISOString().slice(0, 16),
  );
  const units = { temperature_2m: '°C', precipitation: 'mm', wind_speed_10m: 'km/h' };
  const lists = hourly.split(',').map((name) => [name, time.map(() => 1.5)]);
  return [
    200,
    { utc_offset_seconds: 0, timezone: 'GMT', hourly_units: units, hourly: { time, ...Object.fromEntries(lists) } },
  ];
}

function socrata(records, { $select, $where, $order, $limit = 1000, $offset = 0 }, pageCap) {
  const [, column, from, to] = /^(\w+) >= '(.*)' AND \1 < '(.*)'$/.exec($where);
  const unknown = $select.split(',').find((name) => name !== '*' && !(name in records[0]));
  if (unknown) return [400, { error: true, message: `No such column: ${unknown}` }];
  const matching = records.filter((record) => record[column] >= from && record[column] < to);
  // With no order, the real service promises none from one page to the next.
  const ordered = $order === ':id' || Number($offset) === 0 ? matching : matching.toReversed();
  const page = ordered.slice(Number($offset), Number($offset) + Math.min($limit, pageCap));
  const pick = (record) => Object.fromEntries($select.split(',').map((name) => [name, record[name]]));
  return [200, $select === '*' ? page : page.map(pick)];
}

/** Socrata's records of yellow trips, a minute apart, on each of these days. */
export function socrataTrips(days, perDay) {
  return days.flatMap((day) =>
    Array.from({ length: perDay }, (_, i) => ({
      vendorid: '2',
      tpep_pickup_datetime: `${day}T00:0${i}:00.000`,
      tpep_dropoff_datetime: `${day}T00:1${i}:00.000`,
      passenger_count: '1.0',
      trip_distance: '0.97',
      pulocationid: '1',
      dolocationid: '2',
      fare_amount: '9.3',
      tip_amount: '0.0',
      total_amount: '14.3',
    })),
  );
}

export const status =
  (code, headers = {}, body = '') =>
  (response) =>
    response.writeHead(code, headers).end(body);
