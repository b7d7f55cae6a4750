// For the site's builder: writes the part of the mathematics font that formulas use. A browser takes any other letter from another font.
import { readFile } from "node:fs/promises";
import process from "node:process";
import subsetFont from "subset-font";

/** @type {Record<string, [first: number, last: number]>} */
const blocks = {
  "Latin-1": [0x20, 0xff],
  "accents": [0x2c6, 0x30c],
  "Greek": [0x391, 0x3f5],
  "punctuation and spaces": [0x2000, 0x2064],
  "arrow above": [0x20d7, 0x20d7],
  "italic h to script l": [0x210e, 0x2113],
  "arrows": [0x2190, 0x2195],
  "double arrows": [0x21d0, 0x21d4],
  "operators": [0x2200, 0x222b],
  "relations": [0x223c, 0x226b],
  "circled operators": [0x2295, 0x2297],
  "dot operator": [0x22c5, 0x22c5],
  "ellipses": [0x22ee, 0x22f1],
  "floors and ceilings": [0x2308, 0x230b],
  "angle brackets": [0x27e8, 0x27e9],
  "bold and italic Latin": [0x1d400, 0x1d467],
  "italic Greek": [0x1d6e2, 0x1d71b],
  "bold digits": [0x1d7ce, 0x1d7d7],
};

const letters = Object.values(blocks).flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, k) => String.fromCodePoint(first + k)));
process.stdout.write(await subsetFont(await readFile(process.argv[2]), letters.join(""), { targetFormat: "woff2" }));
