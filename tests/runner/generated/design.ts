// A design is a whole project as plain values: its models, tests, vars, settings and the rows of its files.
import { KEYLESS_SHAPES } from './keyless.ts';
import { FIXED_SHAPES, SHAPES } from './shapes.ts';
import {
  anyPayload,
  COLUMN_NAMES,
  DAYS,
  FILTERS,
  LAYERS,
  MEASURES,
  MODEL_NAMES,
  ORDERS,
  SETTINGS,
  TAGS,
} from './vocabulary.ts';

export const SEED = 'listed';

/** In a `living` project the rows change more than the SQL does, there are more of them, and no model declares a key. */
export function anyDesign(random, living) {
  const sources = ['events', 'visits'].slice(0, random.between(1, 2));
  const design = {
    columns: Object.fromEntries(Object.entries(COLUMN_NAMES).map(([role, names]) => [role, random.pick(names)])),
    living,
    tags: living ? [null, ...random.some(TAGS.filter(Boolean), 7)] : random.some(TAGS, 3),
    days: living ? [...DAYS, '2024-02-02', '2024-02-03', '2024-03-01', '2024-04-01'] : random.some(DAYS, 3),
    vars: { least: 1, bonus: 0 },
    settings: Object.fromEntries(Object.entries(SETTINGS).map(([name, values]) => [name, values[0]])),
    batchRows: random.pick([living ? 12 : 2, 1000]),
    sources,
    quarantines: sources.filter(() => random.percent(40)),
    /** The type of the time that dates a snapshot's versions, if there is a snapshot. */
    history: random.pick([undefined, undefined, 'date', 'timestamp', 'timestamptz', 'clock']),
    lastId: 0,
    files: {},
    models: random.percent(40) ? [{ name: SEED, layer: 'seeds', kind: 'seed', parents: [] }] : [],
  };
  for (const source of sources)
    for (const letter of 'abc'.slice(0, living ? 3 : random.between(1, 2)))
      design.files[`${source}_${letter}.csv`] = anyRows(random, design, source, living ? 14 : undefined);
  design.seedRows = anyRows(random, design);

  for (const [i, name] of random.some(MODEL_NAMES, sources.length + random.between(2, 4)).entries()) {
    const query =
      i < sources.length ? { shape: 'load', parents: [sources[i]] } : anyQuery(random, design.models, living);
    design.models.push({
      name,
      layer: random.pick(LAYERS.slice(0, 2)),
      kind: random.weighted({ view: 2, table: living ? 1 : 3, incremental: living ? 9 : 5 }),
      ...query,
      ...anyLayout(random),
      measure: random.pick(MEASURES),
      filter: random.pick(FILTERS.slice(0, -1)),
      payload: query.shape === 'load' || random.percent(40) ? anyPayload(random) : undefined,
      exported: random.percent(25),
    });
  }
  if (random.percent(living ? 10 : 50)) {
    const plain = { layer: LAYERS[0], measure: MEASURES[0], filter: FILTERS[0] };
    design.models.splice(
      design.models.length - 1,
      0,
      {
        ...plain,
        name: 'ranking',
        shape: 'ranking',
        kind: 'table',
        parents: [sources[0]],
        order: random.pick(ORDERS),
        exported: true,
      },
      { ...plain, name: 'top', shape: 'top', kind: random.pick(['view', 'table']), parents: ['ranking'] },
    );
  }
  // Faults hide in several edits to one model that others read.
  const read = design.models.filter(({ name }) => design.models.some(({ parents }) => parents.includes(name)));
  const favourite = (random.pick(read.filter(({ kind }) => kind !== 'seed')) ?? design.models.at(-1)).name;
  return { ...design, favourite, tests: Array.from({ length: 6 }, (_, i) => anyTest(random, design, `check_${i}`)) };
}

export function anyQuery(random, earlier, living) {
  const shapes = Object.keys(SHAPES).filter(
    (each) => !FIXED_SHAPES.includes(each) && (living || !(each in KEYLESS_SHAPES)),
  );
  const shape = random.pick(shapes);
  const parents = [random.pick(earlier.slice(-3)), random.pick(earlier)].map(({ name }) => name);
  const inner = living && random.percent(40) ? random.pick(shapes) : undefined;
  const count = Math.max(...[shape, inner].map((each) => SHAPES[each]?.parents ?? 1));
  return { shape, inner, parents: parents.slice(0, count) };
}

export function anyLayout(random) {
  return { key: random.pick(['day', 'tag']), partitioned: random.percent(30), sorted: random.percent(20) };
}

/** Counts their ids in the design, so that no two files are alike. */
export function anyRows(random, design, source, length = random.between(1, 4)) {
  const isUpdate = (i) => design.living && i > 0 && random.percent(35);
  return Array.from({ length }, (_, i) => ({
    id: isUpdate(i) ? (random.percent(10) ? null : random.between(1, design.lastId)) : ++design.lastId,
    day: random.pick(design.days),
    tag: random.pick(design.tags),
    n: design.quarantines.includes(source) && random.percent(25) ? 'many' : random.below(10),
  }));
}

function anyTest(random, { models, sources }, name) {
  const kind = random.weighted({ unique: 2, not_null: 1, accepted_range: 2, relationships: 3, no_more_rows: 3 });
  const [subject, other] = random.some(models, 2).map((model) => model.name);
  const across = kind === 'relationships' || kind === 'no_more_rows';
  return { name, kind, parents: [random.percent(15) ? random.pick(sources) : subject, ...(across ? [other] : [])] };
}

export function modelOf(design, name) {
  return design.models.find((model) => model.name === name);
}

/** These names, and all that is above them by way of the models that `through` picks. */
export function above(design, names, through = () => true) {
  const found = new Set(names);
  for (const name of found) {
    const model = modelOf(design, name);
    if (model && through(model)) for (const parent of model.parents) found.add(parent);
  }
  return [...found];
}

/** What a model or a test reads, itself or through views. */
export function inputsOf(design, { parents }) {
  return above(design, parents, ({ kind }) => kind === 'view');
}

export function filesOf(design, source) {
  return Object.entries(design.files)
    .filter(([file]) => file.startsWith(source))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

export const isBad = ({ n }) => typeof n === 'string';

/** The sources with a value that is not of its column's type, and with no quarantine for it. */
export function unreadable(design) {
  return design.sources.filter(
    (source) => !design.quarantines.includes(source) && filesOf(design, source).some(([, rows]) => rows.some(isBad)),
  );
}

/** For each source with a quarantine that a model reads, the file and the number of each row that it leaves out. */
export function leftOutBy(design, model) {
  return leftOutOf(design, inputsOf(design, model));
}

export function leftOutOf(design, inputs) {
  const sources = inputs.filter((name) => design.quarantines.includes(name));
  const rowsOf = (source) =>
    filesOf(design, source).flatMap(([file, rows]) => rows.flatMap((row, i) => (isBad(row) ? `${file},${i + 1}` : [])));
  return Object.fromEntries(sources.map((source) => [source, rowsOf(source)]));
}
