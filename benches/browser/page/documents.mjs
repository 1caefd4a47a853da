// Seeded documents: the same text for every editor and every run.
export function random(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * limit);
  };
}

const times = (count, make) => Array.from({ length: count }, make);
const LATIN = "eeettaaooiinnsshrdlcumwfgypbvk";
const ARABIC = "ابتثجحخدذرزسشصضطظعغفقكلمنهوي";
const HEBREW = "אבגדהוזחטיכלמנסעפצקרשת";

/** Draws from 20,000 words, some far more often than others. */
function vocabulary(next, letters) {
  const words = times(20_000, () => times(2 + next(8), () => letters[next(letters.length)]).join(""));
  return () => words[next(1 + next(1 + next(words.length)))];
}

/** One flat string of `length` characters. Beyond 10 million, the pieces repeat. */
function fill(length, piece) {
  const pieces = [];
  for (let size = 0; size < Math.min(length, 1e7); size += pieces.at(-1).length) pieces.push(piece());
  const block = pieces.join("");
  return times(Math.ceil(length / block.length), (_, i) => block.slice(0, length - i * block.length)).join("");
}

function codeLines() {
  const next = random(1);
  const word = vocabulary(next, LATIN);
  const list = () => times(1 + next(4), word).join(", ");
  const forms = [
    () => `const ${word()} = ${word()}.${word()}(${list()});`,
    () => `if (${word()} < ${next(1000)} && !${word()}.${word()}) {`,
    () => `return ${word()}[${word()}] + ${word()}(${list()});`,
    () => `// ${times(4 + next(8), word).join(" ")}`,
    () => `} else ${word()}.${word()} = "${list()}";`,
  ];
  return () => `${"  ".repeat(next(5))}${forms[next(forms.length)]()}\n`;
}

export const documents = {
  code: (length) => fill(length, codeLines()),
  lines: (count) => times(count, codeLines()).join(""),
  /** Unlike `code`, it is valid JavaScript. */
  script(length) {
    const next = random(5);
    const word = vocabulary(next, LATIN);
    const name = () => `${word()}_`;
    const list = () => times(1 + next(4), name).join(", ");
    const forms = [
      () => `  const ${name()} = ${name()}.${name()}(${list()});\n`,
      () => `  if (${name()} < ${next(1000)} && !${name()}) {\n    return ${name()}(${list()});\n  }\n`,
      () => `  // ${times(4 + next(8), word).join(" ")}\n`,
      () => `  ${name()}.${name()} = "${list()}";\n`,
    ];
    const body = () => times(3 + next(12), () => forms[next(forms.length)]()).join("");
    return fill(length, () => `function ${name()}(${list()}) {\n${body()}}\n\n`);
  },
  /** A web server's, in which about one line in a hundred is unusual. */
  log(length) {
    const next = random(6);
    const word = vocabulary(next, LATIN);
    const two = (limit) => String(next(limit)).padStart(2, "0");
    const unusual = [
      () => `POST /${word()} user=admin${next(9)}`,
      () => `ERROR timeout in ${word()}`,
      () => `mail ${word()}@${word()}.org`,
    ];
    return fill(length, () => {
      const event = unusual[next(300)]?.() ?? `GET /${word()}/${word()} user=${word()} ${word()} ${word()}`;
      const time = `2026-03-${two(28)} ${two(24)}:${two(60)}:${two(60)}`;
      return `${time} 10.0.${next(256)}.${next(256)} ${next(999)} ms ${event}\n`;
    });
  },
  oneLine(length) {
    const line = codeLines();
    return fill(length, () => `${line().trim()} `);
  },
  prose(length) {
    const next = random(2);
    const word = vocabulary(next, LATIN);
    return fill(length, () => `${times(30 + next(90), word).join(" ")}.\n`);
  },
  /** Each paragraph starts in English, because the peers do not choose a direction per paragraph. */
  bidi(length) {
    const next = random(3);
    const scripts = [LATIN, ARABIC, HEBREW].map((letters) => vocabulary(next, letters));
    const phrase = () => times(1 + next(6), scripts[next(3)]).join(" ");
    return fill(length, () => `${scripts[0]()} ${times(10 + next(20), phrase).join(" ")} (${next(1000)}).\n`);
  },
};

function wordRanges(text, count, stride, style) {
  const word = /\w+/g;
  return times(count, (_, i) => {
    word.lastIndex = Math.max(word.lastIndex, Math.floor(i * stride));
    const { index } = word.exec(text);
    return { start: index, end: word.lastIndex, style: style(i) };
  });
}

export const rangeSets = {
  highlights: (text, count = 100_000) => wordRanges(text, count, text.length / (count + 1), () => 0),
  /** The first 100,000 words, which is further than any scenario scrolls. */
  colouredWords: (text) => wordRanges(text, 100_000, 0, (i) => 1 + i % 3),
};
