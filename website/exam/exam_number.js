/** The number of an exam question, however it is typed. */

/** @param {string} text such as "ad 208" or "AD-208" @returns {string | null} "AD208" */
export function questionNumber(text) {
  const plain = text.normalize("NFKC").replace(/[\s\p{P}\p{Cf}−]/gu, "");
  return /^[NEABV][A-Z]\d{3}$/i.test(plain) ? plain.toUpperCase() : null;
}
