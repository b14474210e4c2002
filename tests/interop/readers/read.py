"""Reads tables as other tools do, and prints their rows as JSON. The plain readers run the calls in docs/storage.md."""

import datetime
import decimal
import json
import sys

from deltalake import DeltaTable, QueryBuilder
import pyarrow.parquet


def plain(value):
    """A value as `taxi query --json` gives it."""
    if value is None or value != value:
        return None
    if isinstance(value, decimal.Decimal):
        return float(value)
    if isinstance(value, datetime.datetime):
        text = value.strftime("%Y-%m-%d %H:%M:%S.%f").rstrip("0").rstrip(".")
        return text + ("+00" if value.tzinfo else "")
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, dict):
        return {str(key): plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        if value and isinstance(value[0], tuple):
            return plain(dict(value))
        if value and isinstance(value[0], dict) and set(value[0]) == {"key", "value"}:
            return plain({entry["key"]: entry["value"] for entry in value})
        return [plain(inner) for inner in value]
    return value


def read(request):
    if request["reader"] == "deltalake":
        table = DeltaTable(request["path"], version=request["version"])
        if "where" not in request:
            return table.to_pyarrow_table()
        query = QueryBuilder().register("t", table).execute(f"select * from t where {request['where']}")
        return pyarrow.table(query.read_all())
    scope = {"path": request["path"]}
    exec(request["code"], scope)
    rows = scope["rows"]
    if request["reader"] == "pandas":
        return pyarrow.Table.from_pandas(rows, preserve_index=False)
    return rows.to_arrow() if request["reader"] == "polars" else rows.to_arrow_table()


def answer(request, saved):
    """The rows themselves, or for a long table a Parquet file of them."""
    try:
        table = read(request)
    except pyarrow.ArrowInvalid as error:
        return {"refusal": str(error)}
    if table.num_rows > 2000:
        pyarrow.parquet.write_table(table, saved)
        return {"columns": table.column_names, "file": saved}
    rows = [{name: plain(value) for name, value in row.items()} for row in table.to_pylist()]
    return {"columns": table.column_names, "rows": rows}


with open(sys.argv[1], encoding="utf-8") as file:
    print(json.dumps([answer(request, f"{sys.argv[1]}.{i}.parquet") for i, request in enumerate(json.load(file))]))
