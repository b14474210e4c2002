import { pythonEnv } from '../../../.scripts/python-env.mjs';

export { pythonEnv };

/** Delta Lake's own reader, written in Rust. */
export const deltalakeEnv = () => pythonEnv('deltalake', ['deltalake==1.7.0', 'pyarrow==26.0.1']);

/** Every documented reader but Spark. */
export const readersEnv = () =>
  pythonEnv('readers', ['deltalake==1.7.0', 'pandas==3.1.2', 'polars==2.2.0', 'pyarrow==26.0.1', 'duckdb==2.0.0']);
