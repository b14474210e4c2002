// A kept source beside the models. Its extracts are overwritten, and its other files are moved and expire.
import { expect } from 'vitest';
import { Random } from './random.ts';

const SOURCE = '{{source "books" "ledger"}}';
const MODELS = {
  ledger_latest: (from) =>
    `select id, n from ${from} qualify row_number() over (partition by id order by _ingested_at desc, _source_file, _source_row) = 1`,
  ledger_totals: (from) => `select id, count(*) as times, sum(n) as total from ${from} group by id`,
};

export class Ledger {
  /** The raw folder: by a file's name, its folder and its rows. */
  files = new Map();
  /** What main has: by a file's name, each of its deliveries. */
  kept = new Map();
  contents = [];

  constructor(seed, project, log, count) {
    const random = new Random(`ledger ${seed}`);
    Object.assign(this, { random, project, log, count, keep: random.weighted({ '': 4, latest: 1, all: 2 }) });
    if (!this.keep) return;
    const columns = ['id', 'n'].map((name) => ({ name, data_type: 'integer' }));
    const table = { name: 'ledger', files: { match: 'ledger_*.csv', keep: this.keep, if_none: 'ignore' }, columns };
    project.write({ 'models/books.yml': JSON.stringify({ sources: [{ name: 'books', tables: [table] }] }) });
    for (const [name, sql] of Object.entries(MODELS))
      project.write({ [`models/books/${name}.sql`]: `{{config materialized="incremental"}} ${sql(SOURCE)}` });
    this.put('ledger_extract.csv', this.newRows());
  }

  async change() {
    const { random, files, project } = this;
    for (let left = this.keep ? random.between(0, 3) : 0; left > 0; left--) {
      const what = random.weighted({ overwrite: 4, comeBack: 3, add: 4, expire: 3, move: 1, erase: 1 });
      const [name, file] = random.pick([...files]) ?? [];
      const earlier = this.contents.filter(({ isExtract }) => isExtract);
      if (what === 'overwrite') this.put('ledger_extract.csv', this.newRows());
      else if (what === 'comeBack') this.put('ledger_extract.csv', random.pick(earlier));
      else if (what === 'add') this.put(`ledger_${this.contents.length}.csv`, this.newRows());
      else if (what === 'erase' && this.kept.size > 0) await this.erase(random.between(1, 6));
      else if (name && (what === 'expire' || (what === 'move' && !file.rows.isExtract))) {
        this.log.push(`# ${what} ${name}`);
        project.remove(`data/raw/${file.folder}${name}`);
        files.delete(name);
        if (what === 'move') this.put(name, file.rows, `archive/${file.folder}`);
        else if (this.kept.has(name)) this.count('kept files that expired');
      }
    }
  }

  /** Takes note of a run that has published, and holds the models that it brought up to date against the source. */
  async follow({ by }, branch) {
    const result = this.keep && by['books.ledger'];
    if (!result) return;
    for (const name of ['books.ledger', ...Object.keys(MODELS)]) expect(by[name]?.status, name).not.toBe('error');
    if (result.status === 'success' && !branch) {
      for (const [name, { rows }] of this.files) {
        const before = this.kept.get(name) ?? [];
        if (before.at(-1)?.content === rows) continue;
        if (this.keep === 'all' && before.some(({ content }) => content === rows))
          this.count('contents that came back');
        this.kept.set(name, [...(this.keep === 'all' ? before : []), { content: rows, rows }]);
      }
    }
    for (const [name, sql] of Object.entries(MODELS).filter(([each]) => by[each]?.status === 'success')) {
      const [found, expected] = [`from ${name}`, sql('source_books.ledger')].map((query) =>
        this.project.query(`from (${query}) order by all`, { branch }),
      );
      expect(await found, name).toEqual(await expected);
    }
  }

  /** Main has each delivery that was published, in order, and no other. */
  async check() {
    if (!this.keep || this.kept.size === 0) return;
    const found = await this.project.query(`select parse_filename(_source_file) as file,
      dense_rank() over (partition by file order by _ingested_at), id, n from source_books.ledger order by 1, 2, _source_row`);
    const expected = [...this.kept.keys()].sort().flatMap((name) =>
      this.kept
        .get(name)
        .filter(({ rows }) => rows.length > 0)
        .flatMap(({ rows }, i) => rows.map((row) => [name, i + 1, ...row])),
    );
    expect(found, 'the kept source').toEqual(expected);
  }

  async erase(id) {
    this.log.push(`$ taxi erase books.ledger --where "id = ${id}"`);
    const deliveries = [...this.kept.values()].flat();
    const count = deliveries.flatMap(({ rows }) => rows).filter((row) => row[0] === id).length;
    expect((await this.project.api().erase('books.ledger', { where: `id = ${id}` })).rows).toBe(count);
    for (const delivery of deliveries) delivery.rows = delivery.rows.filter((row) => row[0] !== id);
    this.hasErased ||= count > 0;
    if (count > 0) this.count('erasures');
  }

  /** No two contents are alike. */
  newRows() {
    const rows = Array.from({ length: this.random.between(1, 5) }, (_, i) => [
      this.random.between(1, 9),
      this.contents.length * 10 + i,
    ]);
    this.contents.push(rows);
    return rows;
  }

  put(name, rows, folder = '') {
    rows.isExtract = name.includes('extract');
    this.files.set(name, { rows, folder });
    this.log.push(`# write ${folder}${name}: ${rows.join(' ')}`);
    this.project.write({ [`data/raw/${folder}${name}`]: `id,n\n${rows.map((row) => `${row}\n`).join('')}` });
  }
}
