import { createEditor } from "../node_modules/glyphrow/dist/glyphrow.js";
import "../node_modules/glyphrow/dist/element.js";
import * as file from "../node_modules/glyphrow/dist/file.js";
import { start } from "./app.js";

start(createEditor, file);
