// The faces that a theme's rules give to scopes.

import { Theme } from "@shikijs/vscode-textmate";
import type { FaceAttributes } from "../../../index.js";

/** A scope with those around it. */
export interface ScopePath {
  scopeName: string;
  parent: ScopePath | null;
}

/** What is in force within a scope: the number of a colour, and the bits of a font style. */
export interface Style {
  colour: number;
  font: number;
}

export interface Rule {
  scope: string | string[] | undefined;
  face: FaceAttributes | undefined;
  fontStyle: string | undefined;
}

const FONT_BITS: FaceAttributes[] = [
  { slant: "italic" }, { weight: "bold" }, { underline: true }, { strikeThrough: true },
];

export class Palette {
  readonly plain: Style;
  readonly #theme: Theme;
  /** By the number of a colour. */
  readonly #colours: (FaceAttributes | undefined)[];
  readonly #faces = new Map<number, FaceAttributes | null>();

  /** `plain` is the colour of the face `default`, which text needs no face of its own for. */
  constructor(rules: Rule[], plain?: string) {
    // TextMate's matcher knows only hexadecimal colours, so it gets a made-up one for each distinct face.
    const codes = new Map<string, string>();
    const faces = new Map<string, FaceAttributes>();
    const codeOf = (face: FaceAttributes) => {
      const key = JSON.stringify(face).toLowerCase();
      if (!codes.has(key)) codes.set(key, `#${String(codes.size + 1).padStart(6, "0")}`);
      if (!plain || face.foreground?.toLowerCase() !== plain.toLowerCase()) faces.set(codes.get(key)!, face);
      return codes.get(key);
    };
    const settings = rules.map(({ scope, face, fontStyle }) => {
      return { scope, settings: { foreground: face && codeOf(face), fontStyle } };
    });
    this.#theme = Theme.createFromRawTheme({ settings });
    this.#colours = this.#theme.getColorMap().map((code) => faces.get(code));
    const { foregroundId, fontStyle } = this.#theme.getDefaults();
    this.plain = { colour: foregroundId, font: fontStyle };
  }

  /** `outer` is the style of the path's parent. */
  styleOf(path: ScopePath, outer: Style): Style {
    const own = this.#theme.match(path as Parameters<Theme["match"]>[0]);
    if (!own) return outer;
    return { colour: own.foregroundId || outer.colour, font: own.fontStyle < 0 ? outer.font : own.fontStyle };
  }

  /** The same object for the same style. Null for plain text. */
  faceOf({ colour, font }: Style): FaceAttributes | null {
    const key = colour << FONT_BITS.length | font;
    if (!this.#faces.has(key)) {
      const parts = [this.#colours[colour] ?? [], FONT_BITS.filter((_, bit) => font >> bit & 1)].flat();
      const face = Object.assign({}, ...parts) as FaceAttributes;
      this.#faces.set(key, Object.keys(face).length > 0 ? face : null);
    }
    return this.#faces.get(key)!;
  }

  /** `scopes` are parted by spaces, the outermost first. */
  faceOfScopes(scopes: string): FaceAttributes {
    let [parent, style]: [ScopePath | null, Style] = [null, this.plain];
    for (const scopeName of scopes.split(" ")) style = this.styleOf(parent = { scopeName, parent }, style);
    return this.faceOf(style) ?? {};
  }
}
