// What a person sees or hears.

export const STRINGS = {
  label: "Code editor",
  plainText: "Plain text",
  noColours: "The text could not be coloured",
  noTheme: "The theme could not be loaded",
};
