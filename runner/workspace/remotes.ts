import { UsageError } from '../base/errors.ts';
import type { Engine } from '../engine/engine.ts';
import { PROFILES_FILE } from '../project/files.ts';
import type { Target } from '../project/target.ts';
import { isS3 } from '../s3/address.ts';
import type { S3Remote } from '../s3/remote.ts';

/** The target's cluster, if it has one. Nothing is connected yet. */
export async function openCluster(target: Target): Promise<Engine | undefined> {
  if (target.type !== 'spark') {
    const stray = target.remote === undefined ? Object.keys(target.conf).length > 0 && 'conf' : 'remote';
    if (stray) throw refusal(target, `has \`${stray}\`, which is for Spark`, 'Add `type: spark`, or take it away.');
    return undefined;
  }
  if (target.remote === undefined) throw refusal(target, 'has no `remote`', 'Add `remote: sc://host:15002`.');
  const { FIXED_CONF, Spark } = await import('../engine/spark/spark.ts');
  const conf = asTexts(target.conf);
  const fixed = Object.keys(FIXED_CONF).find((key) => Object.hasOwn(conf, key) && conf[key] !== FIXED_CONF[key]);
  if (fixed !== undefined) {
    throw refusal(
      target,
      `changes ${fixed}`,
      `It must be ${FIXED_CONF[fixed]}, or the tables would differ from DuckDB's.`,
    );
  }
  return new Spark(target.remote, conf);
}

/** The target's way to S3, if one of its folders is there. */
export async function openS3(target: Target): Promise<S3Remote | undefined> {
  const addresses = [target.raw, target.warehouse, target.base ?? ''].filter((location) =>
    /^\w{2,}:\/\//.test(location),
  );
  if (addresses.length === 0) return undefined;
  const scheme = addresses.find((address) => !isS3(address))?.replace(/:.*/s, '://');
  if (scheme !== undefined) throw refusal(target, `has a ${scheme} address`, 'Give a folder or an s3:// address.');
  if (isS3(target.raw) && target.generate !== undefined) {
    throw refusal(target, 'generates its raw files into a bucket', 'Give `raw` a folder on this machine.');
  }
  const { endpoint, region, profile, path_style: pathStyle, cache, cache_gb: gigabytes } = target.s3;
  if (endpoint && !/^https?:\/\/[^@]+$/.test(endpoint)) {
    throw refusal(target, 'has an `s3.endpoint` that is not a plain web address', 'Write it as https://host:port.');
  }
  const [{ S3Remote }, { FileCache }] = [await import('../s3/remote.ts'), await import('../s3/file-cache.ts')];
  // An environment variable that is unset leaves an empty text.
  const settings = { endpoint: endpoint || undefined, region: region || undefined, profile: profile || undefined };
  return new S3Remote({ ...settings, pathStyle }, new FileCache(cache, gigabytes * 1e9));
}

export function asTexts(settings: Target['settings']): Record<string, string> {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, String(value)]));
}

function refusal({ name }: Target, fault: string, hint: string): UsageError {
  return new UsageError({ message: `target "${name}" ${fault}`, place: { file: PROFILES_FILE }, hint });
}
