version: "2"

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - misspell
    - unconvert
    - usetesting
  exclusions:
    presets:
      - std-error-handling
  settings:
    misspell:
      mode: restricted
    staticcheck:
      # Messages for users may start with the name of a cell function or a group.
      checks: [all, -ST1005, -QF1001, -ST1003]
    depguard:
      # cmd -> notebooks, install -> kernel -> library -> { algebra, display }
      rules:
        algebra:
          files: ["**/algebra/**"]
          list-mode: lax
          allow: [github.com/burnside-kernel/burnside/algebra]
          deny:
            - { pkg: github.com/burnside-kernel/burnside, desc: algebra knows nothing of cells or display }
        display:
          files: ["**/display/**"]
          list-mode: lax
          allow: [github.com/burnside-kernel/burnside/display]
          deny:
            - { pkg: github.com/burnside-kernel/burnside, desc: display knows nothing of algebra or cells }
        language:
          files: ["**/kernel/internal/syntax/**", "**/kernel/internal/interp/**", "!$test"]
          deny:
            - { pkg: github.com/burnside-kernel/burnside/display, desc: algebra and display meet only in the library }
            - { pkg: github.com/burnside-kernel/burnside/kernel/internal/library, desc: the library builds on the language }
        library:
          files: ["**/kernel/internal/library/**", "!$test"]
          deny:
            - { pkg: github.com/burnside-kernel/burnside/kernel$, desc: the kernel builds on the library }
            - { pkg: github.com/burnside-kernel/burnside/kernel/internal/wire, desc: the library knows nothing of Jupyter }
        kernel:
          files: ["**/kernel/**", "!$test"]
          deny:
            - { pkg: github.com/burnside-kernel/burnside/notebooks, desc: notebooks builds on the kernel }
            - { pkg: github.com/burnside-kernel/burnside/install, desc: install builds on the kernel }
        commands:
          files: ["**/kernel/**", "**/notebooks/**", "**/install/**", "!$test"]
          deny:
            - { pkg: github.com/burnside-kernel/burnside/cmd, desc: only main uses cmd }

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable:
    - gofmt
