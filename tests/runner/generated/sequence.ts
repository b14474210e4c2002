import { expect } from 'vitest';
import { removeFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { anyChange } from './changes.ts';
import { anyDesign, modelOf, unreadable, leftOutOf } from './design.ts';
import { checkHistory } from './history.ts';
import { withKill } from './kill.ts';
import { Ledger } from './ledger.ts';
import { Random } from './random.ts';
import { checkFolders, checkFromElsewhere, checkQuarantine, checkQuery } from './readers.ts';
import { render } from './render.ts';
import { checkHeldBack, checkTestsHold, hasFailed, stateAfter } from './rules.ts';

const STEPS = 5;
const BRANCH = 'try/It';

/** One project, and what is done to it. All readers are checked after each step. */
export class Sequence {
  /** The story so far, for whoever has to read a failure. */
  log = [];
  /** The designs that commands have met. */
  past = [];
  main = new Map();
  /** Its `state`, and whether main may have moved on since. Absent while it shows whatever main does. */
  branch = undefined;
  /** Main's states since the last vacuum, each with a time at which it held. */
  moments = [];
  versions = [];
  files = {};
  last = {};
  history = [];
  /** Whether main's quarantine has caught up with it. After a kill it does so at the next run that publishes. */
  settled = false;
  /** What the snapshot left out when it was last recorded, by branch. */
  snapshots = new Map();

  /** `count` is told of each thing that was put to the test. */
  constructor(seed, oracle, count) {
    Object.assign(this, { living: seed % 2 === 0, random: new Random(seed), project: new Project(), oracle, count });
    this.ledger = new Ledger(seed, this.project, this.log, count);
  }

  async play() {
    const { random, oracle } = this;
    const design = anyDesign(random, this.living);
    await oracle.follow(design);
    const verdicts = await oracle.verdicts();
    await this.adopt({ ...design, tests: design.tests.filter(({ name }) => verdicts.get(name)) }, 'start');
    await this.run('build', {}, random.percent(15));
    for (let step = 0; step < STEPS; step++) await this.step();

    const readable = Object.entries(this.design.files).map(([file, rows]) => [
      file,
      rows.map((row) => ({ ...row, n: typeof row.n === 'string' ? 0 : row.n })),
    ]);
    await this.adopt({ ...this.design, files: Object.fromEntries(readable) }, 'mend any unreadable value');
    await this.run('run', {});
    if (random.percent(30)) expect((await this.project.run()).named('success'), 'built twice').toEqual([]);
  }

  async step() {
    const { random, last } = this;
    const chore = random.weighted({ none: 14, vacuum: 2, restore: 2, caches: 2 });
    if (chore !== 'none') await this[chore]();

    await this.ledger.change();
    // An erasure is a step of main's.
    if (this.ledger.hasErased && this.branch) this.branch = { ...this.branch, behind: true };
    this.ledger.hasErased = false;

    const goesOn = (last.branch && random.percent(50)) || (last.killed && random.percent(40));
    const undoes = !goesOn && last.failed && random.percent(unreadable(this.design).length > 0 ? 80 : 40);
    if (undoes) await this.change('undo');
    for (let left = goesOn ? 0 : random.between(undoes ? 0 : 1, 2); left > 0; left--) await this.change();

    const branch = !goesOn && random.percent(this.branch ? 35 : 20) ? BRANCH : undefined;
    const { name } = random.pick(this.design.models);
    // A branch that catches up in part has main's tables for some names and its own for others, and says not which.
    const part = branch && this.branch?.behind ? 'all' : random.weighted({ all: 7, select: 2, exclude: 1 });
    const options = {
      branch,
      select: part === 'select' ? [random.pick([name, `+${name}`, `${name}+`])] : undefined,
      exclude: part === 'exclude' ? [random.pick([name, `${name}+`])] : undefined,
      atomic: random.percent(15) || undefined,
      fullRefresh: random.percent(7) || undefined,
      threads: random.pick([1, 3]),
    };
    await this.run(random.percent(75) ? 'build' : 'run', options, random.percent(25));
  }

  async change(kind) {
    const { design, what } = anyChange(this.random, this.design, this.past, kind);
    await this.adopt(design, what);
  }

  async adopt(design, what) {
    const files = render(design);
    const changed = Object.entries(files).filter(([path, text]) => this.files[path] !== text);
    for (const path of Object.keys(this.files)) if (!(path in files)) this.project.remove(path);
    this.project.write(Object.fromEntries(changed));
    this.log.push(
      `# ${what}`,
      ...changed.map(([path, text]) => `  ${path}: ${text.trim().replaceAll('\n', '\n      ')}`),
    );
    Object.assign(this, { design, files });
    await this.oracle.follow(design);
  }

  async run(command, options, kills) {
    const { oracle, project } = this;
    const { branch, atomic } = options;
    this.past.push(this.design);
    const {
      result: report,
      killed,
      lost,
    } = await this.perform(`${command} ${JSON.stringify(options)}`, kills, () =>
      project
        .attempt(command, { ...options, allowRemovals: true })
        .catch(unless(/which is excluded and|the selection holds no/)),
    );
    if (!report) return this.checkReaders(killed);
    for (const { name, status, reason, errors } of report.results.filter((result) => result.status !== 'pass'))
      this.log.push(`  ${name}: ${status}, ${errors?.[0].message ?? reason}`);

    const failed = report.results.some(hasFailed);
    const behind = branch && this.branch?.behind;
    const before = (branch && this.branch?.state) || this.main;
    await checkHeldBack(oracle, before, report, options, behind);
    const after = await stateAfter(oracle, before, report, atomic || behind);
    if (command === 'build') await checkTestsHold(oracle, before, after);
    if (!lost && !branch) this.publishOnMain(after, report.results);
    if (!lost && branch && !(atomic && failed)) this.branch = { state: after, behind: behind && failed };
    if (!lost) await this.ledger.follow(report, branch);
    this.last = { branch, failed, killed };
    this.tally(report, options);
    const published = !killed && !(failed && (atomic || behind));
    if (!lost && report.by.history?.status === 'success')
      this.snapshots.set(branch, { leftOut: leftOutOf(this.design, this.design.sources.slice(0, 1)) });
    if (published && branch)
      checkQuarantine(`${project.warehouse}/_branches/try%2f%49t`, this.design, after, this.snapshots.values());
    this.settled ||= published && !branch;
    await this.checkReaders(killed, !lost && !branch && report.by.history?.status === 'success');
  }

  async vacuum() {
    const { killed } = await this.perform('vacuum', this.random.percent(25), () =>
      this.project.api().vacuum({ keep: '0', dropOrphans: this.random.percent(50) }),
    );
    this.moments = [];
    this.count('vacuums');
    await this.checkReaders(killed);
  }

  async restore() {
    const isATable = ({ name, entry }) =>
      [this.main.get(name), modelOf(this.design, name)].every(
        ({ layer, isView, kind }) => layer === entry.layer && !isView && kind !== 'view',
      );
    const versions = this.versions.filter(isATable);
    if (versions.length === 0) return;
    const { name, version, entry } = this.random.pick(versions);
    const table = `${entry.layer}.${name}`;
    const { result, killed, lost } = await this.perform(`restore ${table} ${version}`, this.random.percent(25), () =>
      this.project
        .api()
        .restore(table, { version })
        .catch(unless(/vacuumed/)),
    );
    if (result && !lost) {
      const exported = modelOf(this.design, name).exported ?? false;
      this.publishOnMain(new Map(this.main).set(name, { ...entry, exported }), []);
      this.count('restores');
    }
    await this.checkReaders(killed);
  }

  caches() {
    this.log.push('# delete _cache');
    removeFolder(`${this.project.warehouse}/_cache`);
  }

  async perform(command, kills, work) {
    const { random } = this;
    this.log.push(`$ taxi ${command}`);
    if (!kills) return { result: await work() };
    const point = { at: random.between(4, random.pick([15, 50])), publishing: random.percent(65) };
    const outcome = await withKill(this.project.warehouse, point, work);
    if (!outcome.killed) return outcome;
    const side = outcome.lost ? 'before' : 'after';
    this.log.push(`  killed at ${JSON.stringify(point)}, ${side} it published`);
    this.count(`kills ${side} publishing`);
    return outcome;
  }

  publishOnMain(state, results) {
    for (const { name, version } of results)
      if (version !== undefined && state.get(name)?.copy !== this.main.get(name)?.copy)
        this.versions.push({ name, version, entry: state.get(name) });
    this.main = state;
    this.branch &&= { ...this.branch, behind: true };
  }

  async checkReaders(killed, recorded = false) {
    const { project, oracle, main, random } = this;
    await checkQuery(project, oracle, main);
    await checkFolders(project, oracle, main);
    await this.ledger.check();
    this.settled &&= !killed;
    const snapshots = [this.snapshots.get(undefined) ?? []].flat();
    if (this.settled && checkQuarantine(project.warehouse, this.design, main, snapshots) > 0)
      this.count('quarantines with rows');
    if (this.design.history) this.history = await checkHistory(project, oracle, this.history, recorded);
    if (this.history.some((row) => row[4] !== null)) this.count('histories with closed rows');
    if (random.percent(20)) {
      const files = { ...render(random.pick(this.past)), 'profiles.yml': this.files['profiles.yml'] };
      await checkFromElsewhere(project, oracle, main, files, random.percent(40));
      this.count('readers with another checkout');
    }
    if (this.branch) await checkQuery(project, oracle, this.branch.state, { branch: BRANCH });
    const now = { asOf: Date.now(), state: main };
    const then = killed ? now : random.percent(20) && random.pick(this.moments);
    if (then) {
      await checkQuery(project, oracle, then.state, { asOf: then.asOf });
      this.count('as-of queries');
    }
    this.moments.push(now);
  }

  tally({ results }, { branch }) {
    this.count(branch ? 'runs on a branch' : 'runs on main');
    for (const { status, reason = '', taken_from: from, errors = [] } of results) {
      const told = errors[0]?.message ?? reason;
      if (told.startsWith('not published')) this.count('models held back');
      if (told.includes('"many"')) this.count('refusals of a file');
      if (status !== 'success' && status !== 'reused') continue;
      if (from) this.count(`tables taken from ${/draft|branch|version|main/.exec(from)[0]}`);
      if (reason.includes('not in what it reads')) this.count('children spared');
      if (/^\d+ of \d+ /.test(reason)) this.count('tables computed in part');
      if (/^(by row|[\d,]+ keys? by )/.test(reason)) this.count('tables patched with no declared key');
      if (reason.startsWith('rebuilt')) this.count(reason.split(' · ')[0].replace(/(to|in|of) \S+ /, '$1 X '));
      expect(reason, 'a rebuild that covers up a fault').not.toMatch(/not be traced|another key|as they once did/);
    }
  }
}

/** Lets a refusal pass that is the right answer. */
function unless(pattern) {
  return (error) => (pattern.test(error.message) ? undefined : Promise.reject(error));
}
