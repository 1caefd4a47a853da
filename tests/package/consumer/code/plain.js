import { show } from "./show.js";

// The address's fragment is the origin that has the package.
const { createCodeEditor } = await import(`${location.hash.slice(1)}/node_modules/glyphrow/dist/code.js`);
show(createCodeEditor);
