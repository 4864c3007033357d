string title;
private int secret;
nosave int cache;

void set_secret(int value) { secret = cache = value; }
mixed *query_saved() { return ({ title, secret, cache }); }
