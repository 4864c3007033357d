int scratch = 5;
