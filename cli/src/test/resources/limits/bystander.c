// Its clones share one large value, and so must not be taken for hoarders.
mixed *table;

void create(mixed *shared) { table = shared; }
