/** A time as the name of something that the user left unnamed. */
export function timeName(time = new Date().toISOString()): string {
  return `${time.slice(0, 19).replace('T', ' ')} UTC`;
}
