("src", ctx.picture);
