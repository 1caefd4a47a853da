// All that a person sees or hears.

export const STRINGS = {
  error: "Error",
  warning: "Warning",
  info: "Info",
  noProblems: "No problems",
  quickFixes: "Quick fixes",
  noQuickFixes: "No quick fixes here",
  hasFixes: (key: string) => `${key} shows quick fixes`,
};
