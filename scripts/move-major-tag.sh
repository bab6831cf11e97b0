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
git push --force origin "$tag^{commit}:refs/tags/$major"
