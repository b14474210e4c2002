"""Runs one Python model for process.ts.

The first request has the model and its inputs, and is answered with the columns that the model returned. The second
says how to store those, and is answered once they are in a Parquet file.
"""

import json
import os
import queue
import signal
import sys
import threading
import traceback
import types

MARK = "taxi-reply "
RESULT = "__taxi_result"


class Misuse(Exception):
    """A fault whose message says it all."""


class Config:
    def __init__(self, values, meta):
        self._values, self._meta = values, meta

    def __call__(self, **values):
        # The runner has read these from the file, but JSON has no tuple and does not tell 1.0 from 1.
        self._values.update({key: value for key, value in values.items() if key != "meta"})

    def get(self, key, default=None):
        return self._values.get(key, self.meta_get(key, default))

    def meta_get(self, key, default=None):
        return self._meta.get(key, default)


class This:
    database = "memory"

    def __init__(self, schema, name):
        self.schema, self.identifier, self.name = schema, name, name

    def __call__(self):
        return self

    def __repr__(self):
        return '"%s"."%s"' % (self.schema, self.identifier)


class Dbt:
    is_incremental = False

    def __init__(self, job, session):
        self._inputs, self._session = job["inputs"], session
        self.config = Config(json.loads(job["config"]), json.loads(job["meta"]))
        self.this = This(**job["relation"])

    def ref(self, name):
        return self._read("model", name)

    def source(self, source, table):
        return self._read("source", "%s.%s" % (source, table))

    def _read(self, kind, name):
        query = self._inputs[kind].get(name)
        if query is None:
            raise Misuse('the %s "%s" is not named by a call of dbt.ref or dbt.source in the model\'s own file' % (kind, name))
        return self._session.sql(query)


class Project:
    """Tells the project's own files from the interpreter's, which may lie among them."""

    def __init__(self, folders):
        self._folders = [os.path.join(os.path.realpath(folder), "") for folder in folders]
        prefixes = {os.path.join(os.path.realpath(prefix), "") for prefix in (sys.prefix, sys.base_prefix)}
        self._foreign = [each for each in prefixes if not any(own.startswith(each) for own in self._folders)]
        self._read, self._written = set(), set()
        sys.addaudithook(self._audit)

    def owns(self, path):
        path = os.path.realpath(path)
        if not path.startswith(tuple(self._folders)) or path.startswith(tuple(self._foreign)):
            return False
        return path != os.path.realpath(__file__) and "site-packages" not in path and os.path.isfile(path)

    def modules(self):
        paths = [getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())]
        return sorted({os.path.abspath(path) for path in paths if isinstance(path, str) and self.owns(path)})

    def files_read(self):
        paths = self._read - self._written
        return sorted(path for path in paths if not path.endswith((".py", ".pyc")) and self.owns(path))

    def _audit(self, event, arguments):
        if event == "open" and isinstance(arguments[0], (str, bytes, os.PathLike)):
            writes = arguments[2] & (os.O_WRONLY | os.O_RDWR)
            (self._written if writes else self._read).add(os.path.abspath(os.fsdecode(arguments[0])))


def take_pipes():
    """Keeps stdin and stdout for the runner. All that the model prints then goes to stderr."""
    incoming, outgoing = os.fdopen(os.dup(0), "rb", 0), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    requests = queue.Queue()

    def listen():
        pending = b""
        for chunk in iter(lambda: incoming.read(65536), b""):
            *lines, pending = (pending + chunk).split(b"\n")
            for line in lines:
                requests.put(json.loads(line))
        # The runner is gone.
        if hasattr(os, "killpg"):
            os.killpg(0, signal.SIGKILL)
        os._exit(1)

    def reply(**values):
        outgoing.write(MARK + json.dumps(values) + "\n")
        outgoing.flush()

    threading.Thread(target=listen, daemon=True).start()
    return requests.get, reply


def connect(job, warnings):
    import duckdb

    session = duckdb.connect(":memory:")
    for name, value in job["settings"].items():
        try:
            session.execute("set global \"%s\" = '%s'" % (name, value.replace("'", "''")))
        except duckdb.Error:
            if name in job["chosen"]:
                warnings.append("Python's DuckDB %s does not take the setting %s" % (duckdb.__version__, name))
    return session


def call_model(job, session):
    module = types.ModuleType("__model__")
    module.__file__ = job["file"]
    sys.modules[module.__name__] = module
    exec(compile(job["code"], job["file"], "exec"), module.__dict__)
    return module.model(Dbt(job, session), session)


def register(result, session, warnings):
    """Gives the connection on which the result has the name RESULT."""
    import duckdb

    library = type(result).__module__.split(".")[0]
    names = getattr(result, "column_names", None) if library == "pyarrow" else None
    if isinstance(result, duckdb.DuckDBPyRelation):
        names = result.columns
    elif isinstance(result, getattr(sys.modules.get("pandas"), "DataFrame", ())):
        names = list(result.columns)
        lost = [str(name) for name in result.index.names if name is not None and name not in names]
        if lost:
            warnings.append("the index of its DataFrame (%s) is not stored: return it with reset_index()" % ", ".join(lost))
    elif not (library in ("polars", "pyarrow") or hasattr(result, "__arrow_c_stream__")) or type(result).__name__ == "Series":
        what = "nothing" if result is None else "a " + type(result).__name__
        raise Misuse("model() returned %s, and must return a DuckDB relation or a pandas, Polars or Arrow table" % what)
    folded = [str(name).lower() for name in names or []]
    for place, name in enumerate(folded):
        if name in folded[:place]:
            raise Misuse('two columns are named "%s"' % (names[place],))
    # A stream of batches may still be reading from the session.
    connection = session if isinstance(result, duckdb.DuckDBPyRelation) else session.cursor()
    connection.register(RESULT, result)
    return connection


def describe(error, project):
    frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    message = str(error) if isinstance(error, Misuse) else "%s: %s" % (type(error).__name__, error)
    if isinstance(error, SyntaxError) and error.filename:
        frames.append((error.filename, error.lineno))
        message = "%s: %s" % (type(error).__name__, error.msg)
    own = [(os.path.abspath(file), line) for file, line in frames if project.owns(file)]
    found = {"message": message, "callers": own[:-1]}
    if own:
        found.update(file=own[-1][0], line=own[-1][1])
    if isinstance(error, ModuleNotFoundError) and error.name:
        found["missing"] = error.name.split(".")[0]
    return found


def main():
    receive, reply = take_pipes()
    job = receive()
    del sys.path[0]
    project, warnings = Project(job["folders"]), []
    try:
        session = connect(job, warnings)
        sys.path[:0] = job["folders"]
        connection = register(call_model(job, session), session, warnings)
        reply(columns=[row[:2] for row in connection.execute("describe " + RESULT).fetchall()])
        wanted = receive()
        connection.execute("copy (select %s from %s) to %s (format parquet)" % (wanted["list"], RESULT, wanted["path"]))
        reply(modules=project.modules(), files=project.files_read(), warnings=warnings)
    except BaseException as error:
        traceback.print_exc()
        reply(error=describe(error, project))


if __name__ == "__main__":
    main()
