import { createEditor } from "../node_modules/glyphrow/dist/glyphrow.js";
import "../node_modules/glyphrow/dist/element.js";
import { start } from "./app.js";

start(createEditor);
