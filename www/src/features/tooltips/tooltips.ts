import { checkNumbers, checkObject, withoutUndefined } from "../../base/check.js";
import { checkAmount, checkFlag, defineOptions } from "../../base/options.js";
import { checkFunctions } from "../../bridge/marshal.js";
import type { RichText } from "../../types/properties.js";
import type { TooltipEvent, TooltipParameters, Tooltips } from "../../types/tooltips.js";
import type { Help } from "./help.js";

export class TooltipsObject implements Tooltips {
  declare enabled: boolean;
  declare delay: number;
  declare parameters: TooltipParameters;
  declare functions: ((event: TooltipEvent) => RichText | boolean | null | void)[];

  readonly #help: Help;

  constructor(help: Help) {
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

  show(text: RichText, point: { x: number; y: number }): void {
    checkNumbers({ "point.x": point?.x, "point.y": point?.y });
    this.#help.present(text, { clientX: point.x, clientY: point.y });
  }

  hide(): void {
    this.#help.dismiss();
  }
}
