import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { PROFILES_FILE } from './files.ts';
import type { Profiles, TargetSettings } from './schemas/settings.ts';

/** A target with its environment variables filled in, and `raw`, `warehouse` and `base` as absolute paths or URLs. */
export type Target = TargetSettings & { readonly name: string };

/** Folders from the command line, relative to the working folder. */
export interface FolderOverrides {
  readonly raw?: string;
  readonly warehouse?: string;
}

export function resolveTarget(root: string, profiles: Profiles, name: string, overrides: FolderOverrides): Target {
  const declared = Object.hasOwn(profiles.outputs, name) ? profiles.outputs[name] : undefined;
  if (!declared) {
    const hint = didYouMean(name, Object.keys(profiles.outputs));
    throw new UsageError({ message: `no target named "${name}"`, place: { file: PROFILES_FILE }, hint });
  }
  const settings = {
    ...(fillEnvironment({ ...declared, databases: {} }, name) as TargetSettings),
    databases: declared.databases,
  };
  const locate = (key: keyof FolderOverrides): string => {
    const override = overrides[key];
    if (override === '') throw new UsageError({ message: `--${key} is empty`, hint: 'Give it a folder.' });
    return override === undefined ? absolute(root, settings[key]) : absolute('.', override);
  };
  // A sample is never generated into a folder that the user named.
  const generate = overrides.raw === undefined ? settings.generate : undefined;
  const s3 = { ...settings.s3, cache: absolute(root, settings.s3.cache) };
  if (settings.base === '')
    throw new UsageError({ message: `the \`base\` of target "${name}" is empty`, place: { file: PROFILES_FILE } });
  const base = settings.base && absolute(root, settings.base);
  return { ...settings, s3, name, base, raw: locate('raw'), warehouse: locate('warehouse'), generate };
}

/** A database's address is filled in only here, so that a build needs none, and no other value holds a password. */
export function addressOf({ name: target, databases }: Target, name: string): string {
  if (Object.hasOwn(databases, name)) return String(fillEnvironment(databases[name], target));
  if (/[:=@]/.test(name)) {
    const hint = "Put the address under the target's `databases` in profiles.yml, and give its name.";
    throw new UsageError({ message: 'a database is given by its name, and not by its address', hint });
  }
  throw new UsageError({
    message: `target "${target}" has no database named "${name}"`,
    place: { file: PROFILES_FILE },
    hint:
      didYouMean(name, Object.keys(databases)) ??
      `Add \`databases: { ${name}: '{{env_var "${name.toUpperCase()}_DB"}}' }\` to it.`,
  });
}

function absolute(base: string, location: string): string {
  if (/^\w{2,}:\/\//.test(location)) return location.replace(/\/+$/, '');
  return resolve(base, location.replace(/^~(?=$|[/\\])/, homedir));
}

const ENV_VAR = /\{\{\s*env_var\s+(["'])(\w+)\1(?:\s+(["'])(.*?)\3)?\s*\}\}/g;

/** Only the target in use is filled in, so another's secrets need not be set. */
function fillEnvironment(value: unknown, target: string): unknown {
  if (Array.isArray(value)) return value.map((inner) => fillEnvironment(inner, target));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fillEnvironment(inner, target)]));
  }
  if (typeof value !== 'string') return value;
  const place = { file: PROFILES_FILE };
  if (value.replace(ENV_VAR, '').includes('{{')) {
    const hint = 'Only {{env_var "NAME"}} and {{env_var "NAME" "default"}} work here.';
    throw new UsageError({ message: `target "${target}" has a template that cannot be read`, place, hint });
  }
  return value.replace(ENV_VAR, (_all, _quote, name: string, _quote2, fallback: string | undefined) => {
    const found = process.env[name] ?? fallback;
    if (found !== undefined) return found;
    throw new UsageError({
      message: `target "${target}" needs the environment variable ${name}, which is not set`,
      place,
    });
  });
}
