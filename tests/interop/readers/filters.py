"""Filters a Delta table on each of its columns, and prints as JSON where a reader's rows are not the files' rows."""

import glob
import json
import sys

from deltalake import DeltaTable, QueryBuilder
import polars
import pyarrow
import pyarrow.compute as pc
import pyarrow.parquet

path = sys.argv[1]
table = DeltaTable(path)
dataset = table.to_pyarrow_dataset()
files = [pyarrow.parquet.ParquetFile(file).read() for file in glob.glob(f"{path}/*/*.parquet")]
rows = pyarrow.concat_tables(files)
frame = polars.from_arrow(rows)
sql = QueryBuilder().register("t", table).register("whole", DeltaTable(sys.argv[2]))
wrong, checked = [], 0


def check(label, found, wanted):
    global checked
    checked += 1
    found, wanted = (sorted(pyarrow.table(each)["i"].to_pylist()) for each in (found, wanted))
    if found != wanted:
        wrong.append(f"{label}: {found}, not {wanted}")


def check_all(name, label, arrow, polar, where):
    label = f"{name} {label}"
    # Against a file's true bounds, pyarrow takes a NaN in the filter for the largest number; against its rows, for none.
    if "< cast('nan'" not in where:
        check(f"pyarrow, {label}", dataset.to_table(["i"], filter=arrow), rows.filter(arrow))
    scanned = polars.scan_delta(path).filter(polar).select("i").collect()
    check(f"polars, {label}", scanned, frame.filter(polar).select("i"))
    found, wanted = (sql.execute(f"select i from {t} where {where}").read_all() for t in ("t", "whole"))
    check(f"datafusion, {label}", found, wanted)


def literal(value):
    kind = value.type
    if pyarrow.types.is_binary(kind):
        return f"x'{value.as_py().hex()}'"
    if pyarrow.types.is_temporal(kind):
        number = f"arrow_cast({value.value}, 'Int{kind.bit_width}')"
        zone = 'Some("UTC")' if getattr(kind, "tz", None) else "None"
        return f"arrow_cast({number}, '{'Date32' if kind.bit_width == 32 else f'Timestamp(Microsecond, {zone})'}')"
    text = "'" + str(value.as_py()).replace("'", "''") + "'"
    if pyarrow.types.is_decimal(kind):
        return f"cast('{value.as_py():f}' as decimal({kind.precision}, {kind.scale}))"
    names = {"bool": "boolean", "float": "real", "double": "double", "string": "varchar"}
    return f"cast({text} as {names.get(str(kind), 'bigint')})"


for name in rows.column_names:
    field, column = pc.field(name), polars.col(name)
    check_all(name, "is null", field.is_null(), column.is_null(), f'"{name}" is null')
    check_all(name, "is not null", field.is_valid(), column.is_not_null(), f'"{name}" is not null')
    if pyarrow.types.is_nested(rows[name].type):
        continue
    for at, value in enumerate(rows[name]):
        for sign, method in [("=", "__eq__"), (">", "__gt__"), ("<", "__lt__")] if value.is_valid else []:
            polar = getattr(column, method)(polars.lit(frame[name][at : at + 1]).first())
            check_all(name, f"{sign} row {at}", getattr(field, method)(value), polar, f'"{name}" {sign} {literal(value)}')

check_all("span", "days = 2", pc.field("span", "days") == 2, polars.col("span").struct["days"] == 2, "span.days = 2")
print(json.dumps({"checked": checked, "wrong": wrong}))
