import type { Face, RichText } from "../../index.js";

/** A category, such as "lint", or a path from the general to the particular, such as `["lint", "unused"]`. */
export type WarningType = string | string[];

export interface WarningOptions {
  /** Default: none. */
  type?: WarningType;
  /** The name of one of {@link Warnings.levels}. Default: "warning". */
  level?: string;
  /** Of the buffer that it goes to. Default: "*Warnings*". */
  bufferName?: string;
}

export interface Warning extends WarningOptions {
  message: RichText;
}

/** How serious a warning is. */
export interface WarningLevel {
  name: string;
  /** What stands before the message. `%s` is the place for the type. */
  label: string;
  /** The style of the label. */
  face?: Face;
  /** Called for each warning that is logged, to draw attention to it. */
  notify?: () => void;
}
