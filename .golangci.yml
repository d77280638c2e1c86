version: "2"
linters:
  default: standard
  enable: [bodyclose, errorlint, gocognit, gocritic, misspell, predeclared, revive, testifylint, unconvert, unparam]
  settings:
    gocognit:
      min-complexity: 40
    misspell:
      locale: UK
      mode: restricted
      ignore-rules: [ect]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
