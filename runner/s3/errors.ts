import { codeOf, Failure, messageOf, TaxiError } from '../base/errors.ts';

const CREDENTIALS_HINT = 'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, as for the AWS CLI.';
const UNREACHABLE = /^(ECONNREFUSED|ECONNRESET|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|E(HOST|NET)UNREACH|TimeoutError)$/;

export function httpStatusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

/** A missing bucket is not a missing object: taking it for one would make a mistyped warehouse look empty. */
export function isMissingObject(error: unknown): boolean {
  return error instanceof Error && (error.name === 'NoSuchKey' || error.name === 'NotFound');
}

/** Whether the server asks for fewer requests. */
export function isThrottle(error: unknown): boolean {
  return [429, 503].includes(httpStatusOf(error) ?? 0) || (error instanceof Error && error.name === 'SlowDown');
}

/**
 * Why a request failed. The SDK's error is not kept as the cause, nor is the text of a refusal shown: both can hold the
 * key id and the session token, and causes end up in the run's log.
 */
export function toS3Failure(error: unknown, action: string, address: string): TaxiError {
  if (error instanceof TaxiError) return error;
  const name = error instanceof Error ? error.name : '';
  const fail = (reason: string, hint?: string): Failure =>
    new Failure({ message: `cannot ${action} ${address}: ${reason}`, hint });

  if (name === 'CredentialsProviderError') return fail('found no AWS credentials', CREDENTIALS_HINT);
  if (name === 'NoSuchBucket') return fail('the bucket does not exist', 'Check its name, or create it.');
  if (isMissingObject(error)) return fail('it does not exist');
  if (/Token|Signature|AccessKey|Authorization/.test(name)) {
    return fail(`the credentials were refused (${name})`, CREDENTIALS_HINT);
  }
  if (isThrottle(error)) return fail(`the server stays too busy (${name})`, 'Run again later, or lower --threads.');
  if (httpStatusOf(error) === 407) return fail('the proxy refuses the login', 'Check HTTPS_PROXY and HTTP_PROXY.');
  if (httpStatusOf(error) === 401 || httpStatusOf(error) === 403) {
    return fail('access denied', 'The credentials need s3:ListBucket, GetObject, PutObject and DeleteObject there.');
  }
  if (UNREACHABLE.test(codeOf(error) ?? name)) {
    return fail(
      `the server does not answer (${messageOf(error) || codeOf(error)})`,
      'Check the network and the endpoint. Behind a proxy, check HTTPS_PROXY and NO_PROXY.',
    );
  }
  return fail(messageOf(error).split('\n')[0] ?? name);
}
