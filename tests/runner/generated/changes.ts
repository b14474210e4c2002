import { FIXED_SHAPES } from './shapes.ts';
import { anyLayout, anyQuery, anyRows, modelOf } from './design.ts';
import { anyPayload, anyValue, FILTERS, LAYERS, LIMIT, MEASURES, ORDERS, SETTINGS } from './vocabulary.ts';

/** Each gives what is to change in a model. */
const EDITS = {
  comment: (random) => ({ comment: random.pick(["-- it's\n", '/* a /* b */ */ ', '\n\n  ']) }),
  'extra column': (random, { extra }) => ({ extra: extra && random.percent(40) ? undefined : anyValue(random) }),
  payload: (random) => ({ payload: anyPayload(random) }),
  measure: (random) => ({ measure: random.pick(MEASURES) }),
  'bad measure': () => ({ measure: (n) => `${n} + ${LIMIT}` }),
  filter: (random) => ({ filter: random.pick(FILTERS) }),
  kind: (random, { kind }) => ({ kind: random.pick(['view', 'table', 'incremental'].filter((each) => each !== kind)) }),
  layout: (random, { shape }) => (shape === 'ranking' ? {} : anyLayout(random)),
  export: (_, { exported }) => ({ exported: !exported }),
  layer: (_, { layer }) => ({ layer: LAYERS[LAYERS.indexOf(layer) + 1] ?? layer }),
  query: (random, { shape }, earlier, living) =>
    FIXED_SHAPES.includes(shape) ? {} : anyQuery(random, earlier, living),
};
const EDIT_WEIGHTS = { ...Object.fromEntries(Object.keys(EDITS).map((name) => [name, 1])), 'extra column': 3, kind: 4 };

/** Each changes a copy of the design, and says what it did. `past` holds the designs before it. */
const CHANGES = {
  edit(random, design) {
    const editable = design.models.filter(({ kind }) => kind !== 'seed');
    const model = random.percent(60) ? modelOf(design, design.favourite) : random.pick(editable);
    const [what, index] = [random.weighted(EDIT_WEIGHTS), design.models.indexOf(model)];
    design.models = design.models.with(index, {
      ...model,
      ...EDITS[what](random, model, design.models.slice(0, index), design.living),
    });
    return `edit the ${what} of ${model.name}`;
  },
  arrival(random, design) {
    const source = random.pick(design.sources);
    const file = `${source}_${random.pick([...(design.living ? 'defghijk' : 'abcd')])}.csv`;
    design.files[file] = anyRows(random, design, source);
    return `write ${file}`;
  },
  correction: (random, design) =>
    changeRow(random, design, (row) =>
      random.pick([{ n: row.id % 7 }, { day: random.pick(design.days) }, { tag: random.pick(design.tags) }]),
    ),
  badRow: (random, design) =>
    changeRow(random, design, (row) => random.pick([{ n: LIMIT * 64 }, { id: null }, { id: Math.max(1, row.id - 1) }])),
  order(random, design) {
    design.models = design.models.map((model) =>
      model.shape === 'ranking' ? { ...model, order: random.pick(ORDERS) } : model,
    );
    return 'change the order of any ranking';
  },
  shuffle(random, design) {
    const [file, rows] = random.pick(Object.entries(design.files));
    design.files[file] = rows.toReversed();
    return `reverse ${file}`;
  },
  deletion(random, design) {
    const [file, rows] = random.pick(Object.entries(design.files));
    // A file is never left empty, for then two could be alike.
    design.files[file] = rows.length > 1 ? rows.toSpliced(random.below(rows.length), 1) : rows;
    return `delete a row of ${file}`;
  },
  unreadableRow: (random, design) => changeRow(random, design, () => ({ n: 'many' })),
  removal(random, design) {
    const file = random.pick(Object.keys(design.files));
    delete design.files[file];
    return `remove ${file}`;
  },
  seed(random, design) {
    design.seedRows = [...design.seedRows.slice(random.below(2)), ...anyRows(random, design).slice(0, 1)];
    return 'change the seed';
  },
  variable(random, design) {
    design.vars = { ...design.vars, [random.pick(Object.keys(design.vars))]: random.between(2, 5) };
    return 'change a var';
  },
  setting(random, design) {
    const [name, values] = random.pick(Object.entries(SETTINGS));
    design.settings = { ...design.settings, [name]: values.find((value) => value !== design.settings[name]) };
    return `change ${name}`;
  },
  earlierSql(random, design, past) {
    const { models, vars, settings } = random.pick(past);
    Object.assign(design, { models: inTheirLayers(models, design), vars, settings });
    return 'go back to earlier SQL';
  },
  undo(_, design, past) {
    const last = past.at(-2) ?? past[0];
    Object.assign(design, last, { models: inTheirLayers(last.models, design), lastId: design.lastId });
    return 'undo';
  },
};
const WEIGHTS = {
  edit: 14,
  arrival: 6,
  correction: 3,
  badRow: 3,
  unreadableRow: 3,
  order: 3,
  shuffle: 2,
  removal: 2,
  seed: 1,
  variable: 1,
  setting: 2,
  earlierSql: 2,
  undo: 3,
};
const LIVING_WEIGHTS = {
  arrival: 12,
  correction: 10,
  deletion: 6,
  badRow: 2,
  removal: 2,
  seed: 2,
  shuffle: 1,
  undo: 2,
  edit: 2,
};

/** The design after one change, which is of the given kind or of any. */
export function anyChange(random, before, past, kind = random.weighted(before.living ? LIVING_WEIGHTS : WEIGHTS)) {
  const design = { ...before, files: { ...before.files } };
  const needsFile = ['correction', 'badRow', 'unreadableRow', 'removal', 'shuffle', 'deletion'].includes(kind);
  const change = needsFile && Object.keys(design.files).length === 0 ? CHANGES.arrival : CHANGES[kind];
  return { what: change(random, design, past), design };
}

function changeRow(random, design, change) {
  const [file, rows] = random.pick(Object.entries(design.files));
  const index = random.below(rows.length);
  const values = change(rows[index]);
  design.files[file] = rows.with(index, { ...rows[index], ...values });
  return `set ${JSON.stringify(values)} in ${file}`;
}

/** A model never moves back: its name would at once mean the table that it left there, with no run at all. */
function inTheirLayers(models, design) {
  return models.map((model, i) => ({ ...model, layer: design.models[i].layer }));
}
