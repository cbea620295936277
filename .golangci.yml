version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - exhaustive
    - gocritic
    - nilerr
    - nilnil
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    gocritic:
      # Reusing the storage of another slice is how the decoders avoid allocation.
      disabled-checks: [appendAssign]
    staticcheck:
      # QF1008 drops embedded names that the generated 5GS types need.
      checks: [all, -QF1008, -ST1000, -ST1003]
    exhaustive:
      default-signifies-exhaustive: true
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
