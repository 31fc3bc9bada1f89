/** Splits text into words that match whatever their case, accents or apostrophes. */
export function searchWords(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    // Latin accents and Arabic vowel marks are optional in writing. Indic vowel signs are not.
    .replace(/[\u0300-\u036f]|[\u064b-\u065f]|['’]/g, '')
    .toLowerCase();
  return folded.split(/[^\p{L}\p{M}\p{N}]+/u).filter(Boolean);
}

/** Whether two spellings differ only in case, accents or punctuation. */
export function isSameName(a: string, b: string): boolean {
  return searchWords(a).join(' ') === searchWords(b).join(' ');
}
