version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - misspell
    - nilerr
    - unconvert
    - usetesting
    - wastedassign
  settings:
    misspell:
      ignore-rules: [centre, metre, metres, spelt, colour]
formatters:
  enable: [gofmt]
