dependencies: [$tree$.Tree]
