ctx.a ??= 1;
ctx.a.b++;
return ctx.f($event);
