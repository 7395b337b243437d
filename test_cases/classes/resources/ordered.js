styles: ["i {}\n", "u {}\n", "s {}", "\n  b {}\n"],
…
args: [{
  encapsulation: ViewEncapsulation.None,
  template: "<link rel=\"stylesheet\" href=\"linked.css\" />\n<style>\n  b {}\n</style>\n",
  styles: ["i {}\n", "u {}\n", "s {}", "\n  b {}\n"]
}]
