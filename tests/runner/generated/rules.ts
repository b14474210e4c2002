// What a run may and must publish. Its report says what it did publish, and readers.ts holds it to that.
import { expect } from 'vitest';
import { above, inputsOf, unreadable } from './design.ts';

const isGood = (result) => result?.status === 'success' || result?.status === 'reused';
export const hasFailed = ({ status }) => status === 'error' || status === 'fail';

/** What readers should have after a run. With `allOrNothing`, a failure holds back everything. */
export async function stateAfter(oracle, before, { by, results }, allOrNothing) {
  const { design } = oracle;
  const blank = allOrNothing && results.some(hasFailed);
  // "Up to date" was said of the staged inputs, so it says nothing where those were not published.
  const isCurrent = ({ name }) =>
    by[name]?.status === 'success' ||
    (!blank && by[name] && above(design, [name]).every((each) => !by[each] || isGood(by[each])));
  const state = await oracle.publish(before, design.models.filter(isCurrent));
  // Such a table may or may not have lost an export that it no longer asks for.
  for (const { name, exported } of design.models.filter((model) => isGood(by[model.name]) && !isCurrent(model)))
    if (state.get(name)?.exported && !exported) state.set(name, { ...state.get(name), exported: undefined });
  return state;
}

/** No bad rows: a test that passed on what readers had still passes on what they have. */
export async function checkTestsHold(oracle, before, after) {
  const [was, is] = [await oracle.verdicts(before), await oracle.verdicts(after)];
  // Where readers lacked one of its tables, it had nothing to fail on.
  const isNew = (name) =>
    oracle.design.tests
      .find((test) => test.name === name)
      .parents.some((parent) => after.has(parent) && !before.has(parent));
  const broken = [...is].filter(([name, passes]) => !passes && (was.get(name) ?? isNew(name)));
  expect(broken, 'tests that the published tables now fail').toEqual([]);
}

/** All that has a cause to be held back is, and nothing else. */
export async function checkHeldBack(oracle, before, { command, by, results }, { select, exclude, atomic }, mayHoldAll) {
  const { design } = oracle;
  const isWhole = !select && !exclude;
  const failed = design.tests.filter(({ name }) => by[name] && hasFailed(by[name]));
  const causes = [...unreadable(design), ...failed.flatMap((test) => inputsOf(design, test))];
  // A model that is held back stays the view that it was, so the test goes on reading what that reads.
  for (const name of causes)
    if (before.get(name)?.isView) causes.push(...before.get(name).parents.map((parent) => parent.name));
  const models = design.models.filter(({ name }) => isWhole || by[name]);
  const names = (some) => some.map(({ name }) => name);

  const held = models.filter(({ name }) => !isGood(by[name]));
  const hasCause = ({ name }) =>
    atomic || mayHoldAll ? causes.length > 0 : above(design, [name]).some((each) => causes.includes(each));
  expect(names(held.filter((model) => !hasCause(model))), 'held back for no reason').toEqual([]);
  if (atomic && results.some(hasFailed))
    expect(names(models.filter(({ name }) => by[name].status === 'success')), 'published in part').toEqual([]);

  const readers = (sources) =>
    models.filter((model) => model.kind !== 'view' && inputsOf(design, model).some((each) => sources.includes(each)));
  const loaded = readers(unreadable(design)).filter(({ name }) => isGood(by[name]));
  expect(names(loaded), 'built from a file that cannot be read').toEqual([]);
  if (command !== 'build' || !isWhole || unreadable(design).length > 0) return;

  const verdicts = await oracle.verdicts();
  const failing = design.tests.filter(({ name }) => !verdicts.get(name));
  expect(failed.length > 0, `whether a test fails (the oracle fails: ${names(failing)})`).toBe(failing.length > 0);
  const badSources = failing.filter(({ kind }) => kind !== 'no_more_rows').map(({ parents }) => parents[0]);
  const passedOn = readers(badSources.filter((name) => design.sources.includes(name))).filter(
    ({ name }) => by[name].status === 'success' && !by[name].reason.endsWith('written again'),
  );
  expect(names(passedOn), 'built from a source that fails its test').toEqual([]);
}
