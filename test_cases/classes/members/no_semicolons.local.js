first = Number;
in = 0;
get = 1;
last = 2;
