/** One word to a POSIX shell, quoted where it has to be. */
export function shellWord(word: string): string {
  return /^[\w+=:,./@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
