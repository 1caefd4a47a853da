// The list of demonstrations. Each is one file in demos/: its opening comment is shown above the editor, and the rest
// of it beside the editor.

import type { Editor } from "glyphrow";

/** A demonstration that exports this as `showText` gets the text of a file that is opened while it is on show. */
export type ShowText = (host: HTMLElement, signal: AbortSignal, name: string, text: string) => Promise<Editor>;

export interface Demo {
  /** Of its file, and in the page's address. */
  name: string;
  title: string;
  /** Starts a part of the list, with this heading. */
  group?: string;
  /** "Open a file" gives it the file unread. Its editor holds only a part, which is neither measured nor saved. */
  isViewer?: boolean;
  /** The page destroys the editor that `show` returns. `signal` says when to clean up anything else. */
  load(): Promise<{ show(host: HTMLElement, signal: AbortSignal, given?: Blob | ReadableStream): Promise<Editor> }>;
}

export const DEMOS: [Demo, ...Demo[]] = [
  { name: "code", title: "Code", group: "Editing", load: () => import("./demos/code.js") },
  { name: "project", title: "Language server", load: () => import("./demos/project.js") },
  { name: "languages", title: "Languages", load: () => import("./demos/languages.js") },
  { name: "editing", title: "Editing", load: () => import("./demos/editing.js") },
  { name: "emacs", title: "Emacs keys", load: () => import("./demos/emacs.js") },
  { name: "complete", title: "Completion", load: () => import("./demos/complete.js") },
  { name: "parens", title: "Brackets", load: () => import("./demos/parens.js") },
  { name: "review", title: "Review", load: () => import("./demos/review.js") },
  { name: "together", title: "Together", load: () => import("./demos/together.js") },
  { name: "markdown", title: "Markdown", group: "Display", load: () => import("./demos/markdown.js") },
  { name: "folding", title: "Folding", load: () => import("./demos/folding.js") },
  { name: "hints", title: "Hints", load: () => import("./demos/hints.js") },
  { name: "blame", title: "Blame", load: () => import("./demos/blame.js") },
  { name: "table", title: "Table", load: () => import("./demos/table.js") },
  { name: "align", title: "Live alignment", load: () => import("./demos/align.js") },
  { name: "slider", title: "Slider", load: () => import("./demos/slider.js") },
  { name: "mixer", title: "Colour mixer", load: () => import("./demos/mixer.js") },
  { name: "chat", title: "Chat box", group: "Extensions", load: () => import("./demos/chat.js") },
  { name: "comments", title: "Comments", load: () => import("./demos/comments.js") },
  { name: "images", title: "Images", group: "Pictures", load: () => import("./demos/images.js") },
  { name: "svg", title: "Drawing", load: () => import("./demos/svg.js") },
  { name: "widgets", title: "Widgets", load: () => import("./demos/widgets.js") },
  { name: "workbench", title: "Workbench", group: "Windows", load: () => import("./demos/workbench.js") },
  { name: "placing", title: "Placing buffers", load: () => import("./demos/placing.js") },
  { name: "messages", title: "Messages", load: () => import("./demos/messages.js") },
  { name: "scripts", title: "Every script", group: "Type", load: () => import("./demos/scripts.js") },
  { name: "prose", title: "Prose", load: () => import("./demos/prose.js") },
  { name: "ligatures", title: "Ligatures", load: () => import("./demos/ligatures.js") },
  { name: "form", title: "In a form", group: "In your page", load: () => import("./demos/form.js") },
  { name: "react", title: "React", load: () => import("./demos/react.js") },
  { name: "growing", title: "Growing", load: () => import("./demos/growing.js") },
  { name: "access", title: "Touch and speech", load: () => import("./demos/access.js") },
  { name: "theme", title: "Your colours", load: () => import("./demos/theme.js") },
  { name: "log", title: "Log", group: "Large texts", isViewer: true, load: () => import("./demos/log.js") },
  { name: "large", title: "100 MB to edit", load: () => import("./demos/large.js") },
  { name: "line", title: "5 MB line", load: () => import("./demos/line.js") },
];
