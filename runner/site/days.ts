/** Whether a text is a real day, as YYYY-MM-DD. The browser and the server go by the same check. */
export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
