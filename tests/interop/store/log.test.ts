import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TaxiError } from '../../../runner/base/errors.ts';
import { numbered } from '../../../runner/store/delta/log.ts';
import { Project } from '../../runner/support/project.ts';

const NAME = { layer: 'main', name: 'visits' };

function visits() {
  const project = new Project({
    'models/sources.yml': `sources:
  - name: s
    tables: [{ name: visits, files: { match: '*.csv' }, columns: [{ name: id, data_type: integer }] }]`,
    'models/visits.sql': '{{config materialized="incremental"}} from {{source "s" "visits"}}',
  });
  const folder = `${project.warehouse}/_delta/main/visits`;
  const arrive = (...ids) => {
    project.write(Object.fromEntries(ids.map((id) => [`data/raw/${id}.csv`, `id\n${id}\n`])));
    return project.run({ allowRemovals: true });
  };
  return { project, folder, arrive, entry: (version) => `${folder}/_delta_log/${numbered(version)}.json` };
}

it('an entry follows what changed, and a long log gives the same from any starting point', async () => {
  const { project, folder, arrive, entry } = visits();
  for (let id = 100; id <= 131; id++) {
    if (id === 120) project.remove('data/raw/105.csv');
    await arrive(id);
  }
  expect(statSync(entry(31)).size).toBeLessThan(statSync(entry(1)).size + 10);
  const checkpoints = readdirSync(`${folder}/_delta_log`).filter((name) => name.endsWith('.parquet'));
  expect(checkpoints).toEqual([20, 30].map((version) => `${numbered(version)}.checkpoint.parquet`));

  const read = () =>
    project.withTarget(async ({ warehouse }) => {
      const table = warehouse.table(NAME);
      return [await table.current(), (await table.contentsAt(25)).files, (await table.at(25)).files];
    });
  const [head, quick, slow] = await read();
  expect([quick.length, Object.keys(head.built.sources['source.s.visits'].files).length]).toEqual([25, 31]);
  expect(quick).toEqual(expect.arrayContaining(slow));
  rmSync(`${folder}/_taxi`, { recursive: true });
  rmSync(`${project.warehouse}/_delta/_journal/summary.json`, { force: true });
  expect((await read())[0]).toEqual(head);
  expect((await arrive()).output).toContain('Nothing to do');
});

it('a damaged entry gives the rows that were written or a refusal that names it, and never a crash', async () => {
  const { project, folder, arrive, entry } = visits();
  await arrive(1, 2);
  project.remove('data/raw/1.csv');
  await arrive(3);
  rmSync(`${folder}/_taxi`, { recursive: true });
  const texts = [0, 1].map((version) => readFileSync(entry(version), 'utf8'));

  const places = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, inner]) => [[...path, key], ...places(inner, [...path, key])])
      : [];
  const replaced = (text) => {
    const lines = text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const junk = fc.constantFrom(undefined, null, 0, -1, 1e300, true, '', '%', '../x', '{', [], [1], {}, { a: null });
    return fc.tuple(fc.constantFrom(...places(lines)), junk).map(([path, value]) => {
      const copy = structuredClone(lines);
      path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = value;
      return copy.map((line) => `${JSON.stringify(line)}\n`).join('');
    });
  };
  const cut = (text) => fc.nat(text.length).map((length) => text.slice(0, length));
  const flipped = (text) =>
    fc
      .tuple(fc.nat(text.length - 1), fc.constantFrom(...'0a"{}\n%'))
      .map(([at, mark]) => text.slice(0, at) + mark + text.slice(at + 1));
  const respelled = (text) => fc.constantFrom(text.replaceAll('\n', '\r\n'), `${text}\n\n`, text.trimEnd());
  const damage = fc.constantFrom(0, 1).chain((version) => {
    const forms = [replaced, replaced, cut, flipped, respelled].map((make) => make(texts[version]));
    return fc.tuple(fc.constant(version), fc.oneof(...forms));
  });

  await project.withTarget(async ({ warehouse }) => {
    const read = async () => {
      const table = warehouse.table(NAME);
      const { files, columns, built } = await table.current();
      return { files, columns, built, rows: (await table.history()).map(({ rows }) => rows) };
    };
    const written = await read();
    const outcomes = new Set();
    const property = fc.asyncProperty(damage, async ([version, text]) => {
      texts.forEach((original, i) => writeFileSync(entry(i), i === version ? text : original));
      const found = await read().catch((error) => error);
      outcomes.add(found instanceof Error);
      if (!(found instanceof Error)) return void expect(found).toEqual(written);
      expect(found).toBeInstanceOf(TaxiError);
      expect(found.message).toMatch(/_delta_log.\d{20}\.json: /);
    });
    await fc.assert(property, { seed: 20, numRuns: 300 * Number(process.env.TAXI_FUZZ ?? 1) });
    expect(outcomes.size).toBe(2);
  });
});

it('takes the summary of a long entry only while that entry is whole and the same', async () => {
  const columns = Array.from({ length: 30 }, (_, i) => `range as a_rather_long_name_${i}`);
  const project = new Project({
    'models/visits.sql': `{{config partition_by="k"}}select range as k, ${columns} from range(60)`,
  });
  await project.run();
  const entry = `${project.warehouse}/_delta/main/visits/_delta_log/${numbered(0)}.json`;
  const text = readFileSync(entry, 'utf8');
  expect(text.length).toBeGreaterThan(2 ** 17);
  const current = () => project.withTarget(({ warehouse }) => warehouse.table(NAME).current());
  const { files, commitId } = await current();
  expect(files).toHaveLength(60);
  for (const damaged of [text.slice(0, -100), text.replace(commitId, 'x'.repeat(commitId.length))]) {
    writeFileSync(entry, damaged);
    await expect(current()).rejects.toThrow('damaged');
  }
});
