// The comment marks and quotes of Monaco's language definitions, under Shiki's names. The bundler leaves out the rest.

import { conf as abap } from "monaco-languages/release/esm/abap/abap.js";
import { conf as apex } from "monaco-languages/release/esm/apex/apex.js";
import { conf as bat } from "monaco-languages/release/esm/bat/bat.js";
import { conf as bicep } from "monaco-languages/release/esm/bicep/bicep.js";
import { conf as clojure } from "monaco-languages/release/esm/clojure/clojure.js";
import { conf as coffee } from "monaco-languages/release/esm/coffee/coffee.js";
import { conf as cpp } from "monaco-languages/release/esm/cpp/cpp.js";
import { conf as csharp } from "monaco-languages/release/esm/csharp/csharp.js";
import { conf as css } from "monaco-languages/release/esm/css/css.js";
import { conf as dart } from "monaco-languages/release/esm/dart/dart.js";
import { conf as elixir } from "monaco-languages/release/esm/elixir/elixir.js";
import { conf as fsharp } from "monaco-languages/release/esm/fsharp/fsharp.js";
import { conf as go } from "monaco-languages/release/esm/go/go.js";
import { conf as graphql } from "monaco-languages/release/esm/graphql/graphql.js";
import { conf as hcl } from "monaco-languages/release/esm/hcl/hcl.js";
import { conf as java } from "monaco-languages/release/esm/java/java.js";
import { conf as kotlin } from "monaco-languages/release/esm/kotlin/kotlin.js";
import { conf as less } from "monaco-languages/release/esm/less/less.js";
import { conf as lua } from "monaco-languages/release/esm/lua/lua.js";
import { conf as markdown } from "monaco-languages/release/esm/markdown/markdown.js";
import { conf as mipsasm } from "monaco-languages/release/esm/mips/mips.js";
import { conf as dax } from "monaco-languages/release/esm/msdax/msdax.js";
import { conf as pascal } from "monaco-languages/release/esm/pascal/pascal.js";
import { conf as perl } from "monaco-languages/release/esm/perl/perl.js";
import { conf as php } from "monaco-languages/release/esm/php/php.js";
import { conf as powerquery } from "monaco-languages/release/esm/powerquery/powerquery.js";
import { conf as powershell } from "monaco-languages/release/esm/powershell/powershell.js";
import { conf as proto } from "monaco-languages/release/esm/protobuf/protobuf.js";
import { conf as pug } from "monaco-languages/release/esm/pug/pug.js";
import { conf as r } from "monaco-languages/release/esm/r/r.js";
import { conf as ruby } from "monaco-languages/release/esm/ruby/ruby.js";
import { conf as rust } from "monaco-languages/release/esm/rust/rust.js";
import { conf as scala } from "monaco-languages/release/esm/scala/scala.js";
import { conf as scheme } from "monaco-languages/release/esm/scheme/scheme.js";
import { conf as scss } from "monaco-languages/release/esm/scss/scss.js";
import { conf as shellscript } from "monaco-languages/release/esm/shell/shell.js";
import { conf as solidity } from "monaco-languages/release/esm/solidity/solidity.js";
import { conf as sparql } from "monaco-languages/release/esm/sparql/sparql.js";
import { conf as sql } from "monaco-languages/release/esm/sql/sql.js";
import { conf as swift } from "monaco-languages/release/esm/swift/swift.js";
import { conf as verilog } from "monaco-languages/release/esm/systemverilog/systemverilog.js";
import { conf as twig } from "monaco-languages/release/esm/twig/twig.js";
import { conf as vb } from "monaco-languages/release/esm/vb/vb.js";

export const DEFINITIONS: Record<string, typeof css | undefined> = {
  abap, apex, bat, bicep, clojure, coffee, cpp, csharp, css, dart, elixir, fsharp, go, graphql, hcl, java, kotlin,
  less, lua, markdown, mipsasm, dax, pascal, perl, php, powerquery, powershell, proto, pug, r, ruby, rust, scala,
  scheme, scss, shellscript, solidity, sparql, sql, swift, verilog, twig, vb,
};
