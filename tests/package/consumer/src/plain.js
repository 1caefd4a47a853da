import { createEditor } from "../node_modules/glyphrow/dist/glyphrow.js";
import { start } from "./app.js";

start(createEditor);
