dependencies: [Second]
