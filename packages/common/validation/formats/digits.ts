/** Full-width, Arabic, Persian, Devanagari, Bengali and Thai digits as ASCII, without anything invisible between them. */
export const toAsciiDigits = (text: string): string =>
  text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFKC')
    // The last hex digit of a zero's code is 0 in the first three of these scripts, and 6 in the other two.
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[०-९০-৯]/g, (digit) => String((digit.charCodeAt(0) % 16) - 6));
