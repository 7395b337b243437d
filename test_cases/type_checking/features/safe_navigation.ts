import {Component} from '@angular/core';

interface Tree {
  size: number;
  left?: Tree;
  right: Tree;
  all: Tree[];
  grow?(by: number): Tree;
  copy(): Tree;
}

@Component({
  template: `
    {{ tree?.size }} {{ tree?.right.size }} {{ tree?.left?.size }} {{ tree?.all[0].size }}
    {{ tree?.siz }} {{ tree?.right.siz }} {{ tree?.left.size }} {{ (tree?.right).size }}
    {{ need(tree?.size) }} {{ need(tree?.right.size) }} {{ need(tree?.size!) }} {{ need(tree?.all?.[0]) }}
    {{ tree?.grow(1) }} {{ tree?.grow('1') }} {{ tree!.grow?.('1') }} {{ tree?.copy().siz }}
    {{ find()?.siz }} {{ find()?.copy(1) }} {{ [tree]?.[0].siz }} {{ tree?.all?.['x'] }}
    {{ tree?.left!.size }} {{ tree?.size + 1 }} {{ need(tree?.copy()) }} {{ tree?.size() }}
    {{ $safeNavigationMigration(tree?.siz) }}
  `,
})
export class SafeNavigation {
  tree: Tree | null = null;
  find(): Tree | undefined {
    return undefined;
  }
  need(size: number) {}
}
