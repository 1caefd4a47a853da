/** What `:set` changes, apart from the buffer's own settings. */
export const DEFAULT_OPTIONS = {
  autoindent: false,
  clipboard: "",
  gdefault: false,
  hlsearch: true,
  ignorecase: false,
  incsearch: true,
  joinspaces: true,
  nrformats: "bin,hex",
  /** With 0, it is the buffer's `tabWidth`. */
  shiftwidth: 0,
  smartcase: false,
  splitbelow: false,
  splitright: false,
  startofline: true,
  textwidth: 0,
  timeoutlen: 1000,
  wrapscan: true,
};
