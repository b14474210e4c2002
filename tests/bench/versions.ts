/** The same version as the one in package.json. */
export const DUCKDB = 'duckdb==2.0.0';

// Later releases of both dbts fetch a binary from GitHub while pip installs them. These need only PyPI.
export const DBT = ['dbt-core==1.12.0', 'dbt-core-experimental-parser==2.0.0a4', 'dbt-duckdb==1.12.0'];
export const DBT_2 = ['dbt-core==2.0.0a4'];

/** It does not install beside DuckDB 2. */
export const SQLMESH = ['sqlmesh==0.236.4', 'duckdb==1.5.6'];
export const PYSPARK = 'pyspark==4.2.1';
