import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { openProject } from '../../../runner/api/index.ts';
import { repoRoot, tempFolder } from '../support/folders.ts';

export const SERVICE_URLS = ['TLC_BASE_URL', 'SOCRATA_BASE_URL', 'OPEN_METEO_BASE_URL'];
const UNSET = ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()]);

/** Points every service at `url`, so that no test can reach a real one. */
export function environmentFor(url) {
  const blank = [...UNSET, 'SOCRATA_APP_TOKEN', 'TAXI_TARGET'].map((name) => [name, '']);
  return Object.fromEntries([...SERVICE_URLS.map((name) => [name, url]), ...blank]);
}

/** A project with the taxi sources, or with `sources`, that fetches from `url`. */
export function fetchProject(url, { settings = '', busy = 'busy_seconds: 0.01,', sources, files = {} } = {}) {
  for (const [name, value] of Object.entries(environmentFor(url))) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const root = tempFolder({
    'project.yml': `name: test\nfetch: { backoff_seconds: 0.01, ${busy} ${settings} }`,
    'profiles.yml': 'outputs: { local: { raw: raw } }',
    'models/sources.yml': sources ?? readFileSync(join(repoRoot, 'models/sources.yml')),
    ...files,
  });
  const raw = join(root, 'raw');
  const [retries, waits] = [[], []];
  const onEvent = ({ type, reason, seconds }) => {
    if (type !== 'retrying') return;
    retries.push(reason);
    waits.push(seconds);
  };
  const fetch = async (options) => (await openProject(root)).fetch({ ...options, onEvent });
  return {
    root,
    raw,
    retries,
    waits,
    fetch,
    files: () => listFiles(raw),
    read: (path) => readFileSync(join(raw, path)),
  };
}

/** Each file's status and reason, in the order of the plan. */
export const outcomes = ({ results }) =>
  results.map(({ status, reason, error }) => [status, reason ?? error?.message].filter(Boolean).join(': '));
