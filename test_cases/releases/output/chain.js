ɵɵtextInterpolate(ctx.user?.name)
