import type { RichText } from "../../types/properties.js";
import { checkNumbers, checkObject, withoutUndefined } from "../../base/check.js";
import { checkAmount, checkFlag, defineOptions } from "../../base/options.js";
import { checkFunctions } from "../../bridge/marshal.js";
import type { Help } from "./help.js";
import type { TooltipEvent, TooltipParameters } from "../../types/tooltips.js";

/** Shows the property `helpEcho` where the pointer rests, and at the caret for the command `showHelp` (F1). */
export class Tooltips {
  /** With false, help goes to the echo area instead. Default: true. */
  declare enabled: boolean;
  /** How long the pointer must rest, in milliseconds. Default: 500. */
  declare delay: number;
  /** The size and place of the box. Default: {}. */
  declare parameters: TooltipParameters;
  /**
   * Asked in turn wherever help is wanted, even where there is no `helpEcho`. The first to return text has that shown
   * instead, and `true` says that the page has seen to it. Default: none.
   */
  declare functions: ((event: TooltipEvent) => RichText | boolean | null | void)[];

  readonly #help: Help;

  private constructor(help: Help) {
    this.#help = help;
    defineOptions<Tooltips>(this, {
      enabled: [true, checkFlag],
      delay: [500, checkAmount],
      parameters: [{}, (name, parameters) => {
        checkObject(name, parameters);
        checkNumbers(withoutUndefined(parameters as TooltipParameters));
      }],
      functions: [[], checkFunctions],
    }, () => help.dismiss());
  }

  /** @internal */
  static create(help: Help): Tooltips {
    return new Tooltips(help);
  }

  /** Shows a tooltip now, by a point in client coordinates. It goes as any other does. */
  show(text: RichText, point: { x: number; y: number }): void {
    checkNumbers({ "point.x": point?.x, "point.y": point?.y });
    this.#help.present(text, { clientX: point.x, clientY: point.y });
  }

  /** Takes away the tooltip, if there is one. */
  hide(): void {
    this.#help.dismiss();
  }
}
