// All that a person sees or hears.

const counted = (count: number, one: string, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

export const STRINGS = {
  waiting: "Waiting for the language server…",
  timedOut: "The language server did not answer in time",
  stopped: "The language server has stopped",
  nonsense: "The language server sent something that makes no sense",
  failed: (reason: string) => `Language server: ${reason}`,
  cannotOpen: (name: string) => `Cannot open ${name}`,

  editIsStale: (name: string) => `Nothing was changed, as ${name} has been edited meanwhile`,
  editIsRefused: (name: string) => `Nothing was changed, as ${name} cannot be edited there`,
  editNeedsFile: (name: string) => `Nothing was changed, as ${name} cannot be opened`,
  editMovesFiles: "Nothing was changed, as files cannot be created, renamed or deleted here",
  edited: (places: number, files: number) => `Changed ${counted(places, "place")} in ${counted(files, "file")}`,
  formatted: "Formatted",
  nothingToChange: "Nothing to change",

  noDefinition: "No definition found",
  noReferences: "No references found",
  noSymbols: "No symbols found",
  noInformation: "No information here",
  placeIsGone: "That place has been deleted",
  arrived: (name: string, line: number) => `${name}, line ${line}`,
  listName: "*Locations*",
  definitions: (count: number) => counted(count, "definition"),
  references: (count: number) => counted(count, "reference"),
  symbolCount: (count: number) => counted(count, "symbol"),
  listHeading: (what: string, files: number) => `${what} in ${counted(files, "file")}`,
  listKeys: "Enter goes there, Escape closes",
  listIsCut: (shown: number) => `Only the first ${shown} are listed`,

  cannotRename: "This cannot be renamed",
  newName: "New name",
  symbols: "Symbols",
  symbolQuery: "Symbol in the project",
  overload: (index: number, count: number) => `${index}/${count}`,
};
