#!/usr/bin/env bash
# Points v1 at v1.2.3, unless a later v1.x.y exists.
set -euo pipefail
tag=$1
major=${tag%%.*}
latest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [[ $latest != "$tag" ]]; then
  echo "$major stays, since $latest is later than $tag."
  exit
fi
if ! git push --force origin "$tag^{commit}:refs/tags/$major"; then
  echo "$major was not moved. Set the secret RELEASE_TOKEN to a token that may write contents and workflows, and run" \
    "the job again. Or run this in your own clone: git fetch --tags --force && scripts/move-major-tag.sh $tag" >&2
  exit 1
fi
