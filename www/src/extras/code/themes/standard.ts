// The default theme gives scopes the editor's own faces, which follow light, dark and the page's style sheets.

import { Palette } from "./palette.js";

/** The first scope of each is the one that gives that face its colour under a VS Code theme. */
export const SCOPES_OF_FACES = {
  keyword: `keyword.control, keyword, storage, entity.name.tag, keyword.operator.new, keyword.operator.expression,
    keyword.operator.word, keyword.operator.logical.python, punctuation.definition.template-expression,
    punctuation.section.embedded, punctuation.definition.list, meta.diff.range`,
  string: "string.quoted, string, markup.inline.raw, markup.raw, markup.inserted",
  comment: "comment.line, comment, string.quoted.docstring, markup.quote, meta.separator",
  number: "constant.numeric, keyword.other.unit",
  constant: "constant.language, constant, support.constant, variable.language, entity.name.label, markup.deleted",
  typeName: `entity.name.type, entity.name.class, entity.name.namespace, entity.other.inherited-class, support.type,
    support.class, storage.type.java, storage.type.numeric, storage.type.string, storage.type.built-in`,
  functionName: `entity.name.function, entity.name.command, support.function, variable.function,
    meta.function-call.generic, string.other.link, meta.diff.header`,
  variableName: "variable.parameter, meta.definition.variable variable, string variable",
  propertyName: `variable.other.property, variable.other.object.property, variable.other.member,
    variable.object.property, meta.object-literal.key, support.type.property-name, entity.other.attribute-name,
    entity.name.tag.yaml`,
  operator: "keyword.operator, storage.type.function.arrow, punctuation.definition.tag",
  heading: "markup.heading, entity.name.section",
};

/** These are plain, even within a string. */
const PLAIN = "meta.template.expression, meta.embedded, meta.interpolation, storage.modifier.import";

const FONT_STYLES = {
  italic: "markup.italic", bold: "markup.bold", underline: "markup.underline", strikethrough: "markup.strikethrough",
};

export const STANDARD = new Palette([
  ...Object.entries({ ...SCOPES_OF_FACES, error: "invalid.illegal" })
    .map(([inherit, scope]) => ({ scope, face: { inherit }, fontStyle: undefined })),
  { scope: PLAIN, face: {}, fontStyle: undefined },
  ...Object.entries(FONT_STYLES).map(([fontStyle, scope]) => ({ scope, face: undefined, fontStyle })),
]);
