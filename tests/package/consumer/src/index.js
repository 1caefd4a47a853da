import { createEditor } from "glyphrow";
import "glyphrow/element";
import { start } from "./app.js";

start(createEditor);
