export const FONT_SIZE = 12;
export const LINE_HEIGHT = 16;

/** A generous mean width of a character, so that layout needs no font loaded or measured. */
const CHARACTER_WIDTH = 6.8;

/** @param {string} text */
export const textWidth = (text) => [...text].length * CHARACTER_WIDTH;

/** @param {string[]} texts */
export const widest = (texts) => texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);

/**
 * Cuts text down to a width, with an ellipsis.
 * @param {string} text
 * @param {number} width
 */
export function shorten(text, width) {
  if (textWidth(text) <= width) return text;
  return [...text].slice(0, Math.max(1, Math.floor(width / CHARACTER_WIDTH) - 1)).join("") + "…";
}

/**
 * Breaks text into lines at its spaces.
 * @param {string} text
 * @param {number} width
 */
export function wrap(text, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/**
 * Writes four significant digits, as model.Format does in Go, or the whole of a count.
 * @param {number} value
 * @param {string} [unit]
 */
export function formatValue(value, unit) {
  if (value === 0) return "0";
  if (unit === "count" && Number.isSafeInteger(value)) return value.toLocaleString("en-US");
  const [mantissa, power] = value.toExponential(3).split("e");
  const exponent = Number(power);
  if (exponent < -4 || exponent > 5) return `${mantissa}e${exponent}`;
  return Number(`${mantissa}e${exponent}`).toFixed(Math.max(0, 3 - exponent));
}

/**
 * Writes a tick's round value as briefly as it can.
 * @param {number} value
 */
export function formatTick(value) {
  const round = Number(value.toPrecision(12));
  const size = Math.abs(round);
  return size === 0 || (size >= 1e-4 && size < 1e6) ? String(round) : round.toExponential().replace("+", "");
}
