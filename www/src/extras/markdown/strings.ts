// What a person sees or hears.

export const STRINGS = {
  task: "Task",
  taskDone: "Done",
  taskOpen: "Not done",
  linkHelp: (address: string, key: string) => `${address}\n${key}+click to open`,
  linkRefused: "Only http, https, mailto and relative links open",
  noSuchHeading: (name: string) => `There is no heading ${name}`,
};
