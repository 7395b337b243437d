dependencies: [$row$.Row]
