inherit "/base";
