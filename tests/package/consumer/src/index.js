import { createEditor } from "glyphrow";
import { start } from "./app.js";

start(createEditor);
