$localize`${"\uFFFD0\uFFFD"}:OWNER: and ${"\uFFFD1\uFFFD"}:INTERPOLATION:`
