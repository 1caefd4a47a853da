// Who gets Tab while both the list and suggested text show: the text, until the person has moved in the list.

import type { Editor } from "../../index.js";

export const showsSuggestedText = new WeakSet<Editor>();
export const hasMovedInList = new WeakSet<Editor>();
