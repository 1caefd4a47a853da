import { createEditor } from "glyphrow";
import "glyphrow/element";
import * as file from "glyphrow/file";
import { start } from "./app.js";

start(createEditor, file);
