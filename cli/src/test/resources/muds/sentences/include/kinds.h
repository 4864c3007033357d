// The four ways to name an apply, as bits of a kind's ASKED and DONE.
#define EXACT 1
#define ANY_WORD 2
#define ANY_VERB 4
#define ANY_RULE 8
