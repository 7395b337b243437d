ɵɵsetComponentScope(Tree, [Leaf], []);
