import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "dist", "fuzz", "lean", ".venv", "**/vendor"] },
  js.configs.recommended,
  { files: ["crates/**"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**", "benches/**", "docs/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
