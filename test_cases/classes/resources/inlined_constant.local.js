import … './palette';
