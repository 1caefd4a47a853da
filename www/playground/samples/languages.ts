// A sample for some of the languages of the code editor, by id.

import cart from "./cart.txt";
import code from "./code.txt";
import notes from "./notes.txt";
import page from "./page.txt";
import queue from "./queue.txt";
import tides from "./tides.txt";

export const SAMPLES: Record<string, string> = {
  rust: code, javascript: cart, typescript: queue, python: tides, markdown: notes, html: page,
};
