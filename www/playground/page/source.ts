// Shows the file that a demonstration runs.

import { byId, element } from "./dom.js";

/** Enough of TypeScript for the demonstrations. Each group is named after its class in the style sheet. */
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?\*/)`,
    String.raw`(?<string>"(?:\\.|[^"\\])*"|\x60[^\x60]*\x60)`,
    String.raw`\b(?<keyword>as|async|await|const|else|export|for|from|function|if|import|let|new|of|return)\b`,
    String.raw`\b(?<literal>true|false|null|\d[\d_.]*)\b`,
    // The quotes in a regular expression open no string.
    String.raw`(?<=[[( ])/(?! )(?:\\.|[^/\\\n])+/`,
    String.raw`\w+|[^]`,
  ].join("|"),
  "g",
);

export interface Source {
  name: string;
  /** The opening comment. */
  summary: string;
  code: string;
}

export async function fetchSource(name: string): Promise<Source> {
  const response = await fetch(`source/${name}.txt`);
  if (!response.ok) throw new Error(`The source of "${name}" could not be loaded (status ${response.status}).`);
  const text = await response.text();
  const comment = /^(\/\/.*\n)*/.exec(text)![0];
  return { name, summary: comment.replace(/^\/\/ ?/gm, "").trim(), code: text.slice(comment.length).trim() };
}

export function showSource({ name, summary, code }: Source): void {
  byId("summary", HTMLElement).textContent = summary;
  byId("source-name", HTMLElement).textContent = `demos/${name}.ts`;
  byId("source", HTMLElement).replaceChildren(...highlight(code));
}

export function highlight(code: string): (Node | string)[] {
  return [...code.matchAll(TOKEN)].map(({ 0: text, groups = {} }) => {
    const className = Object.keys(groups).find((name) => groups[name]);
    return className ? element("span", { className }, text) : text;
  });
}
