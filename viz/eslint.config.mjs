import js from '@eslint/js';
import globals from 'globals';

const parsedMarkup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
  property,
  message: "Build elements with dom.js, so that users' text stays text.",
}));

export default [
  { ignores: ['target/', 'eslint.config.mjs'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, uPlot: 'readonly' } },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 300],
      'no-eval': 'error',
      'no-restricted-properties': ['error', ...parsedMarkup],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      // Page.java joins the modules line by line, and understands only these forms.
      'no-restricted-syntax': ['error', 'ExportDefaultDeclaration', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'],
    },
  },
];
