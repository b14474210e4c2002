const SECRET_NAME = /SECRET|TOKEN|PASSWORD|SALT|(^|_)KEY$/i;

/** A shorter value would match ordinary SQL by chance. */
const SHORTEST = 6;

/** Rendered SQL holds whatever its template read from the environment, and a site is made to be shared. */
export function hideSecrets(sql: string): string {
  return Object.entries(process.env)
    .flatMap(([name, value = '']) => (SECRET_NAME.test(name) && value.length >= SHORTEST ? [value] : []))
    .flatMap((secret) => [secret, secret.replaceAll("'", "''")])
    .reduce((text, secret) => text.replaceAll(secret, '*****'), sql);
}
