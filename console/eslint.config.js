import tseslint from "typescript-eslint";

export default tseslint.config({ ignores: ["schema.d.ts"] }, tseslint.configs.strict, {
  rules: {
    // Titles and comments are strangers' text.
    "no-restricted-syntax": ["error", "JSXAttribute[name.name='dangerouslySetInnerHTML']", "Identifier[name='innerHTML']"],
  },
});
