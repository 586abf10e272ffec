export const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => Buffer.from(text, "utf16le");

/** The ways in which editors and shells save a text. */
export const encodings = {
  "UTF-8": utf8,
  "UTF-8 with a mark": (text) => utf8(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE without a mark": (text) => utf16(`\r\n${text}`),
  "UTF-16BE without a mark": (text) => utf16(`\r\n${text}`).swap16(),
};
