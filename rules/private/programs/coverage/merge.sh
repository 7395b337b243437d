#!/bin/sh
# Bazel's last step in a test under `bazel coverage`. The reports are LCOV already, so joining them
# is enough, and spares the download of Bazel's own merger and of a JDK to run it.
for argument; do
  case $argument in
    --coverage_dir=*) directory=${argument#*=} ;;
    --output_file=*) output=${argument#*=} ;;
  esac
done
find -L "$directory" -name 'trellis-*.dat' -exec cat {} + >"$output"
