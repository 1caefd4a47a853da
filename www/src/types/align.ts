import type { Pattern } from "./basics.js";

/**
 * What ends a section, the lines that are aligned with each other: nothing, any line that the rule does not match, or
 * each match of a pattern. A function is asked about each two consecutive lines that the rule matches, and is given
 * the ends of those lines. It returns true if the second starts a section, and must not edit the buffer.
 */
export type AlignSeparate = "entire" | "group" | { regexp: Pattern } | ((start: number, end: number) => boolean);

/** Says which whitespace to change so that what follows it lines up. An exclusion rule says what to leave alone. */
export interface AlignRule {
  title: string;
  /**
   * Is tried on each line. With no group, it gets `([ \t]*)` put in front. A match in which the group takes no part is
   * passed over. The pattern of an exclusion rule may span lines.
   */
  regexp: Pattern;
  /** The groups that are gaps, or that are excluded. A negative one justifies. Default: 1. */
  group?: number | number[];
  /** The values of `mode` in which the rule applies. Default: all. */
  modes?: string[];
  /** The rule looks only at lines that have a match of this. */
  lines?: Pattern;
  /** The rule runs only when `align` is given `prefix`. */
  prefix?: boolean;
  /** Aligns every match on a line, not only the first. */
  repeat?: boolean;
  /** In place of `alignDefaultSpacing`: for all groups, or for each. A negative one is a column. */
  spacing?: number | number[];
  /** Lines up the ends of the groups, by changing only the whitespace that they start with. */
  justify?: boolean;
  /** A fixed column to align to. A line that reaches it moves no others. */
  column?: number;
  /** In place of `alignToTabStop`. */
  tabStop?: boolean;
  /** Ignores the case of ASCII letters. */
  caseFold?: boolean;
  /** In place of `alignRegionSeparate`. */
  separate?: AlignSeparate;
  /** Makes an exclusion rule exclude the mode's strings or comments. Its `regexp` is then not used. */
  syntax?: "string" | "comment";
}

export interface AlignSettings {
  /** They run in this order. Default: the built-in rules of all modes. */
  alignRulesList: AlignRule[];
  /** Default: the rules "strings" and "comments". */
  alignExcludeRulesList: AlignRule[];
  /** Used in place of `alignRulesList`. Default: null. */
  alignModeRulesList: AlignRule[] | null;
  /** Used in place of `alignExcludeRulesList`. Default: null. */
  alignModeExcludeRulesList: AlignRule[] | null;
  /** Default: a pattern for blank lines and for lines that hold only a brace. */
  alignRegionSeparate: AlignSeparate;
  /** The least gap, in spaces or in tab stops. Default: 1. */
  alignDefaultSpacing: number;
  /** Whether aligned text starts at a tab stop. Default: "indentTabsMode", which follows that setting. */
  alignToTabStop: boolean | "indentTabsMode";
  /** Has `align`, `alignCurrent` and `alignEntire` call `indentRegion` first. Default: false. */
  alignIndentBeforeAligning: boolean;
  /** Shows the text as aligned by the rules, to the pixel in any font, without changing it. Default: false. */
  alignLive: boolean;
}
