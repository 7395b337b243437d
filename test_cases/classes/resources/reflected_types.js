import … './shapes';
