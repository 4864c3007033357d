inherit "/parts/lever";

class hinge { int rust; string *makers; }

private int secret = 7;
nosave string *keys = ({ "brass" });
int creations;

void create() { creations++; ::create("chest"); }
protected varargs float weigh(int scale, object *with) { return 1.0; }
