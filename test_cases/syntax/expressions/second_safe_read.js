ɵɵdomProperty("title", ctx.a?.b)("id", ctx.c?.d?.[0])("lang", ctx.c?.(ctx.a));
