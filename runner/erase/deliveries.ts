import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { hashFile } from '../base/hash.ts';
import { codeIn } from '../base/lexer.ts';
import { quoteName } from '../base/sql.ts';
import { INGESTED_AT, PROVENANCE_COLUMNS, SOURCE_FILE } from '../sources/declare/spec.ts';
import { loadedDelivery, type Remarks } from '../store/remarks.ts';
import { deliveriesOf, type Delivery } from '../store/versions/deliveries.ts';
import type { Erasure } from './erasure.ts';

/** A shorter value, such as a quantity, would match bad rows by chance. */
const SHORTEST_TERM = 5;

export interface ErasedDeliveries {
  /** All of the source's, as they are to be on record. */
  readonly deliveries: readonly Delivery[];
  /** Those that had rows to erase. */
  readonly touched: readonly Delivery[];
  /** How many quarantined rows go, and how many stay. */
  readonly quarantined: { readonly erased: number; readonly left: number };
}

/**
 * Marks the deliveries that lose rows, and gives them remarks without those rows' values. A quarantined row has no
 * columns to test, so it goes if it holds a value that only the erased rows have, or a text of the condition that no
 * other row has.
 */
export async function eraseFromDeliveries(erasure: Erasure): Promise<ErasedDeliveries> {
  const { table, session, warehouse } = erasure;
  const found = await session.job(`select distinct ${SOURCE_FILE} as path,
    strftime(${INGESTED_AT}, '%Y-%m-%d %H:%M:%S.%f') as time from ${await erasure.in(table)}`);
  const marked = new Set(found.map(({ path, time }) => `${String(time)} ${String(path)}`));
  const [deliveries, touched]: [Delivery[], Delivery[]] = [[], []];
  const quarantined = { erased: 0, left: 0 };
  let isTelling: ((text: string) => boolean) | undefined;
  for (const delivery of deliveriesOf(table)) {
    const loaded = loadedDelivery(`source.${table.name}`, delivery);
    const remarks = await warehouse.remarks.read(loaded);
    const text = remarks?.quarantined ? readFileSync(await warehouse.remarks.rowsOf(loaded), 'utf8') : '';
    const [header, ...bad] = parse(text, { raw: true }) as unknown as { raw: string; record: string[] }[];
    const isSaid = bad.length > 0 || (remarks?.warnings.length ?? 0) > 0;
    const holds = isSaid ? (isTelling ??= await tellerOf(erasure)) : () => false;
    const left = bad.filter(({ record }) => !holds(record.slice(4).join('\n')));
    const warnings = remarks?.warnings.filter(({ message }) => !holds(message)) ?? [];
    quarantined.erased += bad.length - left.length;
    quarantined.left += left.length;

    const losesRows = marked.has(`${delivery.time.padEnd(26, '0')} ${delivery.path}`) || left.length < bad.length;
    const isChanged = losesRows || warnings.length < (remarks?.warnings.length ?? 0);
    const next = isChanged ? { ...delivery, erasures: delivery.erasures + 1 } : delivery;
    deliveries.push(next);
    if (losesRows) touched.push(delivery);
    if (!isChanged || !remarks || !warehouse.isWriting) continue;
    const path = left.length > 0 ? `${warehouse.stagingFolder()}.csv` : undefined;
    if (path) writeFileSync(path, [header, ...left].map((row) => row?.raw).join(''));
    const rest: Remarks = {
      warnings,
      quarantined: path ? { rows: left.length, hash: await hashFile(path) } : undefined,
    };
    await warehouse.remarks.keep(loadedDelivery(`source.${table.name}`, next), rest, path);
  }
  return { deliveries, touched, quarantined };
}

/** Makes the function that says whether a text has such a value in it, as a word of its own. */
async function tellerOf(erasure: Erasure): Promise<(text: string) => boolean> {
  const { table, session, condition } = erasure;
  const columns = table.columns.filter(
    ({ name, type }) =>
      /^(string|integer|long)$/.test(String(type)) && !PROVENANCE_COLUMNS.some((own) => own.name === name),
  );
  const values = `select unnest([${columns.map(({ name }) => `cast(${quoteName(name)} as varchar)`).join(', ')}]) as term from`;
  const literals = codeIn(condition).flatMap(({ text }) =>
    /^('.*'|\d+)$/s.test(text) ? [` union select cast(${text} as varchar)`] : [],
  );
  const rows = await session.job(`
    from (${values} ${await erasure.in(table)} ${literals.join('')} except ${values} ${await erasure.in(table, false)})
    where length(term) >= ${SHORTEST_TERM}`);
  // A record has its values as the file spells them, in CSV or in JSON.
  const terms = rows
    .map(({ term }) => String(term))
    .flatMap((term) => [...new Set([term, term.replaceAll('"', '""'), JSON.stringify(term).slice(1, -1)])]);
  const isApart = (text: string, at: number): boolean => !/[\p{L}\p{N}]/u.test(text[at] ?? '');
  return (text) =>
    terms.some((term) => {
      for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1))
        if (isApart(text, at - 1) && isApart(text, at + term.length)) return true;
      return false;
    });
}
