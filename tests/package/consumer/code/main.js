import { createCodeEditor } from "glyphrow/code";
import { show } from "./show.js";

show(createCodeEditor);
