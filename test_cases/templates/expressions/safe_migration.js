decls: 1,
vars: 2,
consts: [[3, "title", "id"]],
template: function SafeMigration_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "a", 0);
  }
  if (rf & 2) {
    $r3$.ɵɵdomProperty("title", ctx.user == null ? null : ctx.user.name)("id", ctx.user?.id);
  }
}
