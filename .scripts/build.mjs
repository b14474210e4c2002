// Bundles the runner into runner/dist. One file a command starts much faster than hundreds of modules.
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { declarationsOf } from './declarations.mjs';
import { licencesOf } from './licences.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = `${root}runner/dist`;

const emptied = (filter) => ({
  name: 'empty',
  setup(bundler) {
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'empty' }));
    bundler.onLoad({ filter, namespace: 'empty' }, () => ({ contents: '' }));
  },
});

rmSync(outdir, { recursive: true, force: true });
// The warehouse's cache is stamped with this, so that no release takes what another worked out.
const release = createHash('sha256').update(readFileSync(`${root}package-lock.json`));
for (const path of readdirSync(`${root}runner`, { recursive: true }).sort())
  if (path.endsWith('.ts')) release.update(readFileSync(`${root}runner/${path}`));

const runner = await build({
  absWorkingDir: root,
  metafile: true,
  entryPoints: { main: 'runner/cli/main.ts', index: 'runner/api/index.ts' },
  outExtension: { '.js': '.mjs' },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // The clients of S3, Spark, HTTP and databases are large, and few runs load them.
  external: [
    '@duckdb/node-bindings',
    '@aws-sdk/*',
    '@smithy/*',
    '@grpc/grpc-js',
    'protobufjs',
    'undici',
    'pg',
    'pg-connection-string',
    'pg-copy-streams',
    'node-sqlite3-wasm',
  ],
  // Without this package Handlebars makes no source maps, which nothing reads, and compiles faster.
  plugins: [emptied(/^source-map$/)],
  // Bundled CommonJS libraries call require() for Node's own modules.
  banner: {
    js: "import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);",
  },
  // Handlebars would register its file endings with the `require` of whichever program uses the library.
  define: { 'require.extensions': 'undefined', RELEASE: JSON.stringify(release.digest('hex')) },
  logLevel: 'warning',
});
writeFileSync(`${outdir}/licences.txt`, licencesOf(root, runner.metafile));
writeFileSync(`${outdir}/index.d.mts`, await declarationsOf(root));

// The launcher has to be CommonJS; it says why.
const toMain = (bundler) => bundler.onResolve({ filter: /main\.ts$/ }, () => ({ path: './main.mjs', external: true }));
await build({
  absWorkingDir: root,
  entryPoints: { taxi: 'runner/cli/launcher.cts' },
  outdir,
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [{ name: 'main', setup: toMain }],
  logLevel: 'warning',
});
writeFileSync(`${outdir}/package.json`, '{ "type": "commonjs" }\n');
chmodSync(`${outdir}/taxi.js`, 0o755);

// The docs site's pages. Everything that they need is bundled, so that nothing loads from another host.
const site = await build({
  absWorkingDir: root,
  metafile: true,
  entryPoints: ['runner/docs/web/main.tsx', 'runner/docs/web/styles/site.css', 'runner/docs/web/icon.svg'],
  entryNames: '[name]',
  outdir: `${outdir}/site/assets`,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.svg': 'copy', '.woff2': 'file' },
  logLevel: 'warning',
});
writeFileSync(`${outdir}/site/package.json`, '{ "type": "module" }\n');
// Unless the page names what main.js imports, a browser asks for that only once main.js has come.
const preloads = site.metafile.outputs['runner/dist/site/assets/main.js'].imports
  .filter(({ kind }) => kind === 'import-statement')
  .map(({ path }) => `  <link rel="modulepreload" href="assets/${basename(path)}" />\n  `);
const page = readFileSync(`${root}runner/docs/web/index.html`, 'utf8');
writeFileSync(`${outdir}/site/index.html`, page.replace('</head>', `${preloads.join('')}</head>`));
writeFileSync(`${outdir}/site/assets/licences.txt`, licencesOf(root, site.metafile));
