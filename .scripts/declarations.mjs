// Makes the package's one declaration file, with just the types that runner/api/index.ts leads to. The usual bundlers
// for that need the compiler's JavaScript API, which TypeScript 7 no longer has.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';

const COMMENT = /\/\*\*[^]*?\*\//g;
// The compiler starts each top-level statement, and nothing else but its comment and its end, in the first column.
const STATEMENT = /^(?:\/\*\*(?:(?!\*\/)[^])*\*\/\n)?[a-z].*(?:\n[ })\]].*)*/gm;
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?(interface|type|class|function|const) (\w+)/;
const LINKED = /^(?:import|export) (?:type )?\{(.*)\} from '(.*)';$/;

export async function declarationsOf(root) {
  const folder = mkdtempSync(join(tmpdir(), 'taxi-types-'));
  try {
    const sources = readdirSync(join(root, 'runner'), { recursive: true }).filter(
      (path) => path.endsWith('.ts') && !/^(dist|cli|docs)\b/.test(path),
    );
    // `npm run typecheck` checks the types. Not loading those of any library makes this several times faster.
    const flags = '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --lib es2023 --rootDir .';
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    await promisify(execFile)(process.execPath, [tsc, ...flags.split(' '), '--outDir', folder, ...sources], {
      cwd: join(root, 'runner'),
    });
    return bundle(folder, join(folder, 'api/index.d.ts'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function bundle(folder, entry) {
  const taken = new Map();
  const take = (file, name) => {
    const { declared, linked, renamed } = read(file);
    const refuse = (why) => {
      throw new Error(`The library's types reach ${name} in runner/${relative(folder, file)}, which ${why}.`);
    };
    if (renamed.has(name)) refuse('is imported under another name');
    const from = linked.get(name);
    if (from) {
      if (!from.startsWith('.')) refuse(`comes from ${from}`);
      return take(join(dirname(file), from.replace(/\.ts$/, '.d.ts')), name);
    }
    const own = declared.get(name);
    if (!own || taken.get(name)?.file === file) return;
    if (taken.has(name)) refuse('has the name of another of them');
    if (!['interface', 'type'].includes(own.kind) && !exported.has(name)) refuse('is an internal value');
    taken.set(name, { file, text: own.text });
    for (const [used] of own.code.replace(/'.*?'/g, '').matchAll(/\b[A-Z]\w*/g)) take(file, used);
  };
  const exported = read(entry).linked;
  for (const name of exported.keys()) take(entry, name);

  const texts = [...taken].map(([name, { text }]) => (exported.has(name) ? text : text.replace(/^export /m, '')));
  // Without this last line, a declaration file exports all that it declares.
  return `${texts.join('\n')}\nexport {};\n`;
}

/** What a file declares, and where each name that it imports or passes on comes from. */
function read(file) {
  const [declared, linked, renamed] = [new Map(), new Map(), new Set()];
  for (const [text] of readFileSync(file, 'utf8').replaceAll('\r', '').matchAll(STATEMENT)) {
    const code = text.replace(COMMENT, '').trim();
    const [, kind, name] = DECLARED.exec(code) ?? [];
    const [, names = '', from] = LINKED.exec(code) ?? [];
    if (name) declared.set(name, { kind, text, code });
    for (const [, each, alias] of names.replace(/\btype /g, '').matchAll(/(\w+)(?: as (\w+))?/g)) {
      if (alias) renamed.add(alias);
      else linked.set(each, from);
    }
  }
  return { declared, linked, renamed };
}
