#!/bin/sh
# Joins the reports of one test, or for `--combined_report` those of all. They are LCOV already, so
# this spares the download of Bazel's own merger and of a JDK to run it.
set -e
directory= reports=
for argument; do
  case $argument in
    --coverage_dir=*) directory=${argument#*=} ;;
    --reports_file=*) reports=${argument#*=} ;;
    --output_file=*) output=${argument#*=} ;;
  esac
done
if [ -n "$reports" ]; then
  while IFS= read -r report || [ -n "$report" ]; do cat "$report"; done <"$reports"
else
  find -L "$directory" -name 'trellis-*.dat' -exec cat {} +
fi >"$output"
