ɵɵtextInterpolate(ctx.user == null ? null : ctx.user.name)
