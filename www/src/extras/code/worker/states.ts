// A grammar's stack of rules as a string. Rules are numbered in the same way whenever the same grammars are compiled.

import { INITIAL, type StateStackImpl } from "@shikijs/vscode-textmate";
import { FIRST_STATE, type State } from "./protocol.js";

type Frame = ReturnType<StateStackImpl["toStateStackFrame"]>;
type Scopes = Frame["nameScopesList"];
type Saved = [rule: Frame["ruleId"], tookLineEnd: number, end: string | null, names: string, contentNames: string];

export const FIRST_STACK = INITIAL as StateStackImpl;

const join = (scopes: Scopes) => scopes.flatMap(({ scopeNames }) => scopeNames).join("\n");
const split = (names: string): Scopes => names ? [{ scopeNames: names.split("\n"), encodedTokenAttributes: 0 }] : [];

export function saveStack(stack: StateStackImpl): State {
  if (stack === FIRST_STACK) return FIRST_STATE;
  const frames: Saved[] = [];
  for (let each: StateStackImpl | null = stack; each; each = each.parent) {
    const { ruleId, beginRuleCapturedEOL, endRule, nameScopesList, contentNameScopesList } = each.toStateStackFrame();
    frames.push([ruleId, Number(beginRuleCapturedEOL), endRule, join(nameScopesList), join(contentNameScopesList)]);
  }
  return JSON.stringify(frames);
}

export function restoreStack(state: State): StateStackImpl {
  if (state === FIRST_STATE) return FIRST_STACK;
  const Stack = FIRST_STACK.constructor as typeof StateStackImpl;
  return (JSON.parse(state) as Saved[]).reduceRight<StateStackImpl | null>((parent, saved) => {
    const [ruleId, tookLineEnd, endRule, names, contentNames] = saved;
    const scopes = { nameScopesList: split(names), contentNameScopesList: split(contentNames) };
    return Stack.pushFrame(parent, { ruleId, beginRuleCapturedEOL: tookLineEnd === 1, endRule, ...scopes });
  }, null)!;
}
