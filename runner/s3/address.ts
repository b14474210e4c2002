import { UsageError } from '../base/errors.ts';

/** How to reach S3, beyond what the AWS SDK finds by itself. Credentials always come from its own chain. */
export interface S3Settings {
  readonly endpoint?: string;
  readonly region?: string;
  readonly profile?: string;
  /** Whether the bucket is named in the path, and not in the host. */
  readonly pathStyle?: boolean;
}

export interface ObjectName {
  readonly Bucket: string;
  readonly Key: string;
}

export function isS3(location: string): boolean {
  return location.startsWith('s3://');
}

/** The key is the text after the bucket as it stands: `s3://` addresses have no escapes. */
export function parseAddress(address: string): ObjectName {
  const [, Bucket, Key = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/s.exec(address) ?? [];
  if (Bucket !== undefined) return { Bucket, Key };
  // People put keys before the bucket, so the message does not repeat the address.
  throw new UsageError({
    message: 'an S3 address has the form s3://bucket/folder',
    hint: "Keys go in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and a server in the target's `s3.endpoint`.",
  });
}

export function joinAddress(folder: string, path: string): string {
  return path === '' ? folder : `${folder}/${path}`;
}
