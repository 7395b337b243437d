dependencies: [Imported, Declared, Same]
