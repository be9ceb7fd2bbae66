name: ascfix
description: Checks box drawings, tables, lists, code fences and Mermaid diagrams in Markdown, and annotates what is wrong
branding:
  icon: grid
  color: blue

inputs:
  args:
    description: Flags for ascfix, parted by white space. Start with "validate" to check Mermaid alone.
    default: --all --check
  minimal:
    description: If true, check faults alone and keep each file's own style. If false, the config decides.
    default: 'false'
  paths:
    description: Files, folders or globs, one a line.
    default: .
  working-directory:
    description: The folder to run in.
    default: .
  sarif-file:
    description: Write a SARIF report to this file, from the working directory, in place of annotations.
    default: ''

runs:
  using: composite
  steps:
    # Built in a copy: with `uses: ./`, the action's folder is the checkout that is being checked.
    - id: build
      name: Build ascfix
      shell: bash
      run: |
        # The bundler needs styleText, which came with Node 20.12.
        if ! node -e 'process.exit(require("util").styleText ? 0 : 1)'; then
          echo '::error::ascfix needs Node 20.12 or later to build; add actions/setup-node, with node-version: 24, before this step'
          exit 1
        fi
        build="$RUNNER_TEMP/ascfix-$(cksum <<<"$GITHUB_ACTION_PATH" | cut -d ' ' -f 1)"
        mkdir -p "$build"
        cd "$build"
        if [ ! -e built ]; then
          (cd "$GITHUB_ACTION_PATH" && tar -cf - --exclude=./.git --exclude=./node_modules --exclude=./build --exclude=./dist .) | tar -xf -
          node scripts/prepare.js
          touch built
        fi
        echo "main=$build/$(node -p "require('./package.json').bin.ascfix")" >>"$GITHUB_OUTPUT"

    - name: Run ascfix
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        ASCFIX_MAIN: ${{ steps.build.outputs.main }}
        ASCFIX_ARGS: ${{ inputs.args }}
        ASCFIX_MINIMAL: ${{ inputs.minimal }}
        ASCFIX_PATHS: ${{ inputs.paths }}
        ASCFIX_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        set -o noglob
        command=(node "$ASCFIX_MAIN" $ASCFIX_ARGS)
        case "$ASCFIX_MINIMAL" in
          # validate has no such flag: it looks for faults alone.
          true | True | TRUE) if [ "${command[2]}" != validate ]; then command+=(--minimal); fi ;;
          false | False | FALSE | '') ;;
          *)
            echo '::error::the input "minimal" takes true or false'
            exit 2
            ;;
        esac
        paths=()
        while read -r path; do
          if [ -n "$path" ]; then paths+=("$path"); fi
        done <<<"$ASCFIX_PATHS"
        if [ -n "$ASCFIX_SARIF_FILE" ]; then
          mkdir -p -- "$(dirname -- "$ASCFIX_SARIF_FILE")"
          "${command[@]}" --reporter sarif -- "${paths[@]}" >"$ASCFIX_SARIF_FILE" </dev/null
        else
          "${command[@]}" --reporter github -- "${paths[@]}" </dev/null
        fi
