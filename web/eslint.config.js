import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // The type check knows which globals each script may use.
      "no-undef": "off",
    },
  },
  { files: ["test/**", "*.js"], languageOptions: { globals: globals.node }, rules: { "no-undef": "error" } },
];
