ɵɵdomProperty("id", ctx.a?.id)("title", ctx.b?.link?.title);
