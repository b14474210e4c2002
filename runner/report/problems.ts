import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describePlace, type Place, type Problem } from '../base/errors.ts';
import { decodeText } from '../base/text.ts';
import { paint, printable, type Screen } from './style.ts';

const LONGEST_FRAME = 160;

/** Where, what, the line itself, and what to do next. `root` is the project's folder, if it is known. */
export function formatProblem(screen: Screen, kind: 'error' | 'warning', problem: Problem, root?: string): string[] {
  const { message, place, hint } = problem;
  const [first = '', ...rest] = message.split('\n').map(printable);
  const head = [
    paint(screen, kind === 'error' ? 'red' : 'yellow', kind),
    place && paint(screen, 'cyan', printable(describePlace(place))),
    first,
  ];
  return [
    head.filter(Boolean).join('  '),
    ...rest,
    ...frame(screen, place, root),
    ...(hint?.split('\n').map(printable) ?? []),
  ];
}

export function frame(screen: Screen, place: Place | undefined, root: string | undefined): string[] {
  const text = sourceLine(place, root);
  return text ? [`${paint(screen, 'dim', `${String(place?.line).padStart(4)} |`)} ${text}`] : [];
}

/** Only lines of a project's own text files are shown: a raw file may be huge, and `profiles.yml` may hold a secret. */
export function sourceLine(place: Place | undefined, root: string | undefined): string | undefined {
  if (place?.line === undefined || root === undefined || !/(?<!^profiles)\.(sql|py|ya?ml)$/i.test(place.file))
    return undefined;
  try {
    const text = decodeText(readFileSync(resolve(root, place.file)), place.file).split('\n')[place.line - 1] ?? '';
    return printable(text.trimEnd().replaceAll('\t', '    ')).slice(0, LONGEST_FRAME);
  } catch {
    return undefined;
  }
}
