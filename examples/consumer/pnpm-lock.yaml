lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@angular/common':
        specifier: 22.3.3
        version: 22.3.3(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))(rxjs@7.8.2)
      '@angular/core':
        specifier: 22.3.3
        version: 22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2)
      '@angular/platform-browser':
        specifier: 22.3.3
        version: 22.3.3(@angular/common@22.3.3(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))(rxjs@7.8.2))(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))
      rxjs:
        specifier: 7.8.2
        version: 7.8.2
      tslib:
        specifier: 2.9.1
        version: 2.9.1
    devDependencies:
      '@angular/compiler':
        specifier: 22.3.3
        version: 22.3.3
      '@types/jasmine':
        specifier: 7.0.0
        version: 7.0.0

packages:

  '@angular/common@22.3.3':
    resolution: {integrity: sha512-MfxzPjvdgEt56hPJQyBHsBZeIF5v8stQTgpLptf000B/6mmt5LVI6R99d46qexEAmdaYCoIX7X4NMY+iZoNtlA==}
    engines: {node: ^22.22.3 || ^24.15.0 || >=26.0.0}
    peerDependencies:
      '@angular/core': 22.3.3
      rxjs: ^6.5.3 || ^7.4.0

  '@angular/compiler@22.3.3':
    resolution: {integrity: sha512-pCHuR0XN0wnB3v89LAip/Qvvjcec7XsqX2XadhmxhQhInNzRPrsN72HynciANWnANDBLcaQYPlLrhy/kioJ15A==}
    engines: {node: ^22.22.3 || ^24.15.0 || >=26.0.0}

  '@angular/core@22.3.3':
    resolution: {integrity: sha512-ZjYy8TiFYBS+yXAut9zFMYUj4s5G6Mv3RoWztG+D9Ls8eD/a8wQML+cNLghiHWXOfWRr4nBe/c+U4xRdttTFEw==}
    engines: {node: ^22.22.3 || ^24.15.0 || >=26.0.0}
    peerDependencies:
      '@angular/compiler': 22.3.3
      rxjs: ^6.5.3 || ^7.4.0
      zone.js: ~0.15.0 || ~0.16.0
    peerDependenciesMeta:
      '@angular/compiler':
        optional: true
      zone.js:
        optional: true

  '@angular/platform-browser@22.3.3':
    resolution: {integrity: sha512-JDBPFi8OWIFw6+2F2pe/KD7OG7DvXLS73pt4zO/KjBB31jBDGpIF+7W6L89LfNWtjjeAvyHfvx7c1TbatikMKQ==}
    engines: {node: ^22.22.3 || ^24.15.0 || >=26.0.0}
    peerDependencies:
      '@angular/animations': 22.3.3
      '@angular/common': 22.3.3
      '@angular/core': 22.3.3
    peerDependenciesMeta:
      '@angular/animations':
        optional: true

  '@types/jasmine@7.0.0':
    resolution: {integrity: sha512-6yNx9BsBSKiXO2yqLXs/GZDuD58Gkn6Ty26254FFOuw6B4XU5Xq8mAR0xFy8zHgAhqQd++y41fSJ8BdwrWXhqQ==}

  rxjs@7.8.2:
    resolution: {integrity: sha512-dhKf903U/PQZY6boNNtAGdWbG85WAbjT/1xYoZIC7FAY0yWapOBQVsVrDl58W86//e1VpMNBtRV4MaXfdMySFA==}

  tslib@2.9.1:
    resolution: {integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==}

snapshots:

  '@angular/common@22.3.3(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))(rxjs@7.8.2)':
    dependencies:
      '@angular/core': 22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2)
      rxjs: 7.8.2
      tslib: 2.9.1

  '@angular/compiler@22.3.3':
    dependencies:
      tslib: 2.9.1

  '@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2)':
    dependencies:
      rxjs: 7.8.2
      tslib: 2.9.1
    optionalDependencies:
      '@angular/compiler': 22.3.3

  '@angular/platform-browser@22.3.3(@angular/common@22.3.3(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))(rxjs@7.8.2))(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))':
    dependencies:
      '@angular/common': 22.3.3(@angular/core@22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2))(rxjs@7.8.2)
      '@angular/core': 22.3.3(@angular/compiler@22.3.3)(rxjs@7.8.2)
      tslib: 2.9.1

  '@types/jasmine@7.0.0': {}

  rxjs@7.8.2:
    dependencies:
      tslib: 2.9.1

  tslib@2.9.1: {}
