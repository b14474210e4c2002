import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure, UsageError } from '../../../runner/base/errors.ts';
import { selectNodes } from '../../../runner/graph/select.ts';
import { numberReader } from '../../../runner/sources/values/numbers.ts';
import { timeReader } from '../../../runner/sources/values/times.ts';
import { Unreadable } from '../../../runner/sources/values/unreadable.ts';
import { Project } from '../support/project.ts';
import { check, readContent, seed, tableWith } from './support.ts';

const oneOf = fc.constantFrom;
const made = (pieces, maxLength) => fc.string({ unit: oneOf(...pieces), maxLength, size: 'max' });
const int = (min, max) => fc.integer({ min, max });

/** Undefined for a refusal that names its file. Any other error is a crash. */
function unlessRefused(error) {
  if (!(error instanceof Failure && error.problems.every(({ place }) => place?.file))) throw error;
}

const text = made([...'aZ1 ,;|\t"\\\n#é😀', 'id'], 6);
const layouts = fc.record({
  delimiter: oneOf(',', ';', '\t', '|'),
  end: oneOf('\n', '\r\n', '\r'),
  escape: oneOf('"', '\\'),
  always: fc.boolean(),
  title: oneOf('', '', 'Stock\n', 'Stock, May\n\n', '# by us\n', '"Stock"\nMade today\n\n'),
  encoding: oneOf('utf8', 'utf16le'),
});
function save(rows, { delimiter, end, escape, always, title, encoding }) {
  const quote = (value) => `"${value.replace(escape === '"' ? /"/g : /["\\]/g, `${escape}$&`)}"`;
  const cell = (value) => (always || /["\n]/.test(value) || value.includes(delimiter) ? quote(value) : value);
  const content = title + rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join('');
  return Buffer.from(`\ufeff${content.replaceAll('\n', end)}`, encoding);
}

test('CSV in any layout gives the texts that were written', () =>
  check(40, fc.array(fc.tuple(text, text), { maxLength: 5 }), layouts, async (texts, layout) => {
    const rows = texts.map(([a, b], i) => [String(i), a, b]);
    const table = tableWith({ id: 'int', a: 'text', b: 'text' }, `read: { trim: false, escape: '${layout.escape}' }`);
    const { data } = await readContent(table, 'o.csv', save([['id', 'a', 'b'], ...rows], layout));
    expect(data.map(({ a, b }) => [a ?? '', b ?? ''])).toEqual(texts);
  }));

test('a seed that declares nothing keeps its header and its rows, or says why not', () => {
  const names = fc.shuffledSubarray(['# of x', 'first name', 'a;b', 'Code', 'x, y', 'net\nsum'], { minLength: 1 });
  const cell = oneOf('red', 'Ann Lee', 'a;b', 'x|y', 'Doe, Jo', '7', '1.5', 'DE', '2024-01-02');
  const rows = fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { minLength: 1, maxLength: 4 });
  return check(40, names, rows, layouts, async (header, body, layout) => {
    // A lone name with a delimiter in it has the very bytes of two names.
    fc.pre(header.length > 1 || !/[,;]/.test(header[0]));
    const table = [header, ...body.map((row) => row.slice(0, header.length))];
    const read = await seed(save(table, { ...layout, title: '' })).catch(unlessRefused);
    if (read?.warnings.some(({ hint }) => /header_line|delimiter/.test(hint)) ?? true) return;
    expect([Object.keys(read.data[0] ?? {}), ...read.data.map((row) => Object.values(row).map(String))]).toEqual(table);
  });
});

test('a seed gives back any numbers digit for digit, and keeps different ones apart', () =>
  check(
    25,
    fc.uniqueArray(fc.stringMatching(/^-?[019]{1,17}(\.[015]{1,4})?$/), { minLength: 1, maxLength: 4 }),
    async (written) => {
      const { data } = await seed(`id,x\n${written.map((value) => `a,${value}\n`).join('')}`);
      const bare = (value) =>
        String(value)
          .replace(/(\.\d*?)0*$/, '$1')
          .replace(/\.$/, '')
          .replace(/^-0$/, '0');
      expect(data.map(({ x }) => bare(x))).toEqual(written.map(bare));
      const fractions = data.filter((_, i) => /\.0*[15]/.test(written[i])).map(({ x }) => x);
      expect(new Set(fractions).size).toBe(fractions.length);
    },
  ));

test('scrambled CSV and JSON are read or refused', () => {
  const pieces = [
    ...'{}[]":,;\n\r\\ 1-e.\0\ufeff',
    '"a"',
    'a',
    'id',
    'null',
    '1e999',
    '"\\ud800"',
    '2024-01-01',
    '{"a":',
  ];
  const table = tableWith({ id: 'double', a: 'text' });
  return check(60, oneOf('', 'id,a\n', '{"a":'), made(pieces, 12), async (start, rest) => {
    const content = start + rest;
    const read = await readContent(table, start[0] === '{' ? 'o.json' : 'o.csv', content).catch(unlessRefused);
    expect(read?.data.length).toBe(read?.rows);
    await seed(content).catch(unlessRefused);
  });
});

test('JSON rows give the values that were written', () => {
  const table = tableWith({ id: 'bigint', a: 'text', x: 'double', more: 'text' });
  const any = fc.oneof(text, fc.string({ unit: 'binary' }), made('\r\n\0a', 3));
  const row = fc.tuple(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    any,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  return check(30, fc.array(row, { minLength: 1, maxLength: 4 }), fc.boolean(), async (rows, asList) => {
    const objects = rows.map(([id, a, x]) => `{"id":${id},"a":${JSON.stringify(a)},"x":${x},"more":{"}":[${id}]}}`);
    const content = asList ? `[${objects.join(',\n')}]` : objects.join('\n');
    const { data } = await readContent(table, 'o.json', content, 'select id::text id, a, x::text x, more from rows');
    expect(data.map(({ id, a, x, more }) => [id, a, Number(x) + 0, more])).toEqual(
      rows.map(([id, a, x]) => [String(id), a, x + 0, `{"}":[${id}]}`]),
    );
  });
});

test('a number is read as it was written, if its type holds it', () => {
  const style = fc.tuple(oneOf('.,', ',.', '. ', ".'", '.', ','), oneOf('', '$', '€ '), oneOf('-n', '−n', '(n)', 'n-'));
  const digits = fc.bigInt(-(10n ** 14n), 10n ** 14n);
  return check(
    1000,
    digits,
    int(0, 6),
    int(0, 4),
    style,
    async (all, places, kept, [[mark, group = ''], unit, minus]) => {
      const padded = String(all < 0n ? -all : all).padStart(places + 1, '0');
      const [whole, fraction] = [padded.slice(0, padded.length - places), padded.slice(padded.length - places)];
      const size = unit + whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction && mark + fraction);
      const read = numberReader(`decimal(15,${kept})`, mark)(all < 0n ? minus.replace('n', () => size) : size);
      const fits = whole.length <= 15 - kept && !/[1-9]/.test(fraction.slice(kept));
      expect(read instanceof Unreadable ? 'refused' : Number(read)).toBe(
        fits ? Number(`${all}e-${places}`) : 'refused',
      );
    },
  );
});

test('a time is read as it was written', () => {
  const moments = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
  const forms = oneOf('Y-M-DTH:N:S', 'Y/M/D H:N:S', 'M/D/Y h:N:S P', 'D.M.Y, H:N:S', 'D B Y H:N:S', 'B D, Y h:N:SP');
  return check(1000, moments, forms, int(-48, 56), async (moment, form, quarters) => {
    const [Y, M, D, H, N, S] = moment.toISOString().split(/\D/);
    const B = moment.toUTCString().slice(8, 11);
    const parts = { Y, M, D, H, N, S, B, h: H % 12 || 12, P: H < 12 ? 'AM' : 'pm' };
    const offset = (quarters < 0 ? '-' : '+') + new Date(Math.abs(quarters) * 9e5).toISOString().slice(11, 16);
    const written = form.replace(/[YMDHNSBhP]/g, (part) => parts[part]) + offset;
    const instant = new Date(moment.getTime() - quarters * 9e5).toISOString();
    expect(timeReader('timestamp', 'mdy')(written)).toBe(`${instant.slice(0, 19)}Z`);
    expect(timeReader('timestamp', 'mdy', true)(written)).toBe(`${Y}-${M}-${D} ${H}:${N}:${S}`);
  });
});

test('whatever passes for a number or a time is one that DuckDB can hold', () => {
  const numbers = made([...'0019..,e-+($) ', '99999', 'e-400', 'e38'], 5);
  const times = fc.stringMatching(
    /^(0001|9999|2023|31|2)[-/.](1|02|12|dec)[-/.](01|29|31|2024|69)( (0|12|23):59(:60|:00\.1234567)?( pm)?(Z|\+14|-1400)?)?$/,
  );
  const types = oneOf('tinyint', 'bigint', 'float', 'double', '"decimal(3,3)"', '"decimal(38,1)"');
  const columns = fc.oneof(
    fc.tuple(types, fc.array(numbers, { minLength: 60, maxLength: 60 })),
    fc.tuple(oneOf('date', 'timestamp', 'timestamptz'), fc.array(times, { minLength: 60, maxLength: 60 })),
  );
  return check(15, columns, async ([type, values]) => {
    const table = tableWith({ x: type }, 'on_bad_rows: quarantine, read: { timezone: Asia/Tokyo }');
    const read = await readContent(table, 'o.json', values.map((x) => JSON.stringify({ x })).join('\n'));
    expect(read.data.length + (read.quarantined?.rows ?? 0)).toBe(values.length);
  });
});

test('a selector picks what it says, or is refused', async () => {
  const chain = ['a', 'b', 'c', '2'];
  const models = chain.map((name, i) => [
    `models/m${name}.sql`,
    i ? `from {{ref "m${chain[i - 1]}"}}` : 'select 1 as x',
  ]);
  const graph = await new Project(Object.fromEntries(models)).withWorkspace((workspace) => workspace.graph);
  const depth = oneOf(0, 1, 2, Infinity);
  const plus = (n) => (n === Infinity ? '' : n);
  await check(300, fc.array(fc.tuple(int(0, 3), depth, depth), { minLength: 1, maxLength: 3 }), async (terms) => {
    const words = terms.map(
      ([at, up, down]) => `${up ? `${plus(up)}+` : ''}m${chain[at]}${down ? `+${plus(down)}` : ''}`,
    );
    const picked = chain.filter((_, i) => terms.some(([at, up, down]) => i >= at - up && i <= at + down));
    expect(selectNodes(graph, { select: [words.join(' ')] }).map(({ name }) => name.slice(1))).toEqual(picked);
  });
  await check(500, made([...'+@,:*?[](){}!|\\/. 1', 'ma', 'tag', 'path', 'constructor'], 8), async (selector) => {
    const outcome = await Promise.resolve()
      .then(() => selectNodes(graph, { select: [selector] }))
      .catch((error) => error);
    expect(outcome instanceof UsageError || outcome.length > 0, String(outcome)).toBe(true);
  });
});
