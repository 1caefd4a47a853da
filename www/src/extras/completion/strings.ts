// All that a person sees or hears.

export const STRINGS = {
  suggestions: "Suggestions",
  noSuggestions: "No suggestions",
  suggestionCount: (count: number) => `${count} suggestion${count === 1 ? "" : "s"}`,
  documentation: "Documentation",
  choices: "Choices",
  field: (number: number, count: number) => `Field ${number} of ${count}`,
  suggestedText: (text: string) => `Suggested: ${text}. Tab accepts.`,
};
