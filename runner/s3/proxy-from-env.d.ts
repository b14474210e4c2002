declare module 'proxy-from-env' {
  /** Empty when the address is to be reached directly. */
  export function getProxyForUrl(url: string): string;
}
