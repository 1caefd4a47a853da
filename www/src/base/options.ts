// Options that are plain properties to their user, and are checked when they are assigned.

import { check, wrongArgument } from "./check.js";

export type Check = (name: string, value: unknown) => void;

export function defineOptions<T extends object>(
  target: T,
  options: { [Name in keyof T]?: [initial: T[Name], check: Check] },
  onChange?: () => void,
): void {
  for (const [name, [initial, checkValue]] of Object.entries(options as Record<string, [unknown, Check]>)) {
    let value = initial;
    Object.defineProperty(target, name, {
      enumerable: true,
      get: () => value,
      set(next: unknown) {
        checkValue(name, next);
        value = next;
        onChange?.();
      },
    });
  }
}

export const checkFlag: Check = (name, value) => check("boolean", name, value);

export const checkAmount: Check = (name, value) => {
  if (typeof value !== "number" || !(value >= 0)) throw wrongArgument(name, "a number that is not negative", value);
};

export const checkHook: Check = (name, value) => {
  if (value !== null) check("function", name, value);
};

export const checkFunction: Check = (name, value) => check("function", name, value);

export function listOf(checkItem: Check): Check {
  return (name, list) => {
    if (!Array.isArray(list)) throw wrongArgument(name, "an array", list);
    for (const [index, item] of list.entries()) checkItem(`${name}[${index}]`, item);
  };
}
