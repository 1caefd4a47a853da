import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { floors } from "./scripts/lint/floors.mjs";

export default defineConfig(
  globalIgnores(["build", "dist", "target"]),
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error" } },
  { files: ["scripts/**"], languageOptions: { globals: globals.node } },
  // Tests and benchmarks run in Node, and hand functions to a page.
  { files: ["tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["www/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ["www/src/**/*.{js,ts}"],
    plugins: { glyphrow: { rules: { floors } } },
    rules: {
      "glyphrow/floors": "error",
      "no-restricted-syntax": ["error", {
        selector: "TSAsExpression > CallExpression.expression[callee.object.name='core']",
        message: "Give the result its type in Rust: see `report` in src/wasm/convert.rs.",
      }],
    },
  },
  { files: ["tests/**/*.ts"], extends: [typescript.configs.recommended] },
);
