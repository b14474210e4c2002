import { createHash } from 'node:crypto';
import { S3, type S3ClientConfig } from '@aws-sdk/client-s3';
import { loadSharedConfigFiles } from '@smithy/core/config';
import type { S3Settings } from './address.ts';
import { forwardPlainHttp, tunnelAgent, type WireRequest } from './proxy.ts';

/** The SDK's client, set up for other servers than AWS too, and for the environment's proxy. */
export async function connectSdk(settings: S3Settings): Promise<S3> {
  const { endpoint, pathStyle } = await findServer(settings);
  const config: S3ClientConfig = {
    endpoint,
    ignoreConfiguredEndpointUrls: true,
    profile: settings.profile,
    forcePathStyle: pathStyle,
    followRegionRedirects: true,
    requestHandler: { connectionTimeout: 5000, socketTimeout: 60_000, httpsAgent: tunnelAgent() },
  };
  const region =
    settings.region ??
    (await newClient(config)
      .config.region()
      .catch(() => 'us-east-1'));
  const s3 = newClient({ ...config, region });
  signDeletesWithMd5(s3);
  forwardPlainHttp(s3);
  return s3;
}

/**
 * The SDK's notice about its own future releases is for whoever upgrades it, not for every run. Only this variable
 * silences it, and it is taken back at once, since the environment may be another program's.
 */
function newClient(config: S3ClientConfig): S3 {
  const name = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED';
  if (name in process.env) return new S3(config);
  process.env[name] = 'true';
  try {
    return new S3(config);
  } finally {
    delete process.env[name];
  }
}

/** In the AWS CLI's order. The SDK would look in the default profile, whichever one the target names. */
async function findServer(settings: S3Settings): Promise<{ endpoint?: string; pathStyle: boolean }> {
  const { env } = process;
  const { configFile, credentialsFile } = await loadSharedConfigFiles({ ignoreCache: true });
  const name = settings.profile ?? (env.AWS_PROFILE || 'default');
  const profile = { ...credentialsFile[name], ...configFile[name] };
  const configured =
    env.AWS_ENDPOINT_URL_S3 ||
    env.AWS_ENDPOINT_URL ||
    configFile[`services.${profile.services}`]?.['s3.endpoint_url'] ||
    profile.endpoint_url;
  const ignored = (env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS ?? profile.ignore_configured_endpoint_urls) === 'true';
  const endpoint = settings.endpoint ?? (ignored ? undefined : configured);
  const style = profile['s3.addressing_style'];
  // Other servers than AWS seldom have a host name for each bucket.
  const usual = style === 'path' || (style !== 'virtual' && endpoint !== undefined);
  return { endpoint, pathStyle: settings.pathStyle ?? usual };
}

/** The SDK sends only a CRC32 of the list of keys, and many servers still demand its MD5. */
function signDeletesWithMd5(s3: S3): void {
  s3.middlewareStack.add(
    (next, { commandName }) =>
      (args) => {
        const { headers, body } = args.request as WireRequest;
        if (commandName === 'DeleteObjectsCommand')
          headers['content-md5'] = createHash('md5')
            .update(body as string | Uint8Array)
            .digest('base64');
        return next(args);
      },
    { step: 'build' },
  );
}
