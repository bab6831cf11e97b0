name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - name: The bundle is fresh and passes its tests
        run: .ci/run

  move:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # GitHub refuses the workflow's own token when the push changes what the tag has in .github/workflows.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: scripts/move-major-tag.sh "$GITHUB_REF_NAME"
