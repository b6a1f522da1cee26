/** `text` without its accents, and with full-width forms made plain. */
export const unaccent = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();

/** The same for `firstName`, `first_name` and `First Name`. `C`, `C++` and `C#` stay apart. */
export const foldKey = (text: string): string =>
  unaccent(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+#]/gu, '');
