import { baseName, wholeOf } from '../find/names.ts';

const [YEAR, MONTH, DAY] = [String.raw`(?:19|20)\d\d`, '(?:0[1-9]|1[0-2])', String.raw`(?:0[1-9]|[12]\d|3[01])`];

/** Each with its pattern, in which `$1` is the mark between the parts. */
const FORMS = [
  ['daily', String.raw`${YEAR}([-_.]?)${MONTH}\1${DAY}`, '{year}$1{month}$1{day}'],
  ['monthly', String.raw`(?<!\d[-_.])${YEAR}([-_.]?)${MONTH}(?![-_.]\d)`, '{year}$1{month}'],
  ['monthly', String.raw`(?<!\d[-_.])${MONTH}([-_.])${YEAR}(?![-_.]\d)`, '{month}$1{year}'],
] as const;

/** `files.monthly` and `files.daily`, if every name is the same but for its date and its ending. */
export function periodPatterns(paths: readonly string[]): { monthly?: string; daily?: string } {
  const wholes = [...new Set(paths.map(wholeOf))];
  const names = wholes.map(baseName);
  // The same name in two folders may be two shops' months, of which both count.
  if (new Set(names).size < names.length || names.some((name) => /[*?{}]/.test(name))) return {};
  const found = { monthly: new Set<string>(), daily: new Set<string>() };
  for (const name of names) {
    const forms = FORMS.map(([kind, form, pattern]) => {
      return { kind, pattern: name.replace(new RegExp(String.raw`(?<!\d)${form}(?!\d)`), pattern) };
    });
    const fitting = forms.find(({ pattern }) => pattern !== name);
    if (!fitting) return {};
    found[fitting.kind].add(fitting.pattern.replace(/\.[a-z]\w*(\.gz)?$/i, '.*'));
  }
  if (found.monthly.size > 1 || found.daily.size > 1) return {};
  const [[monthly], [daily]] = [found.monthly, found.daily];
  return { ...(monthly && { monthly }), ...(daily && { daily }) };
}
