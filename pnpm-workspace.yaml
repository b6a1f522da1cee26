packages:
  - packages/*
  - apps/*
  - playwright
  - tooling

# A git install runs the root's dev dependencies, so the tools live in tooling/ and are hoisted.
publicHoistPattern:
  - '@eslint/js'
  - '@testing-library/*'
  - '@types/*'
  - eslint
  - eslint-plugin-react-hooks
  - fast-check
  - globals
  - jsdom
  - prettier
  - tsx
  - typescript-eslint
  - vitest
