// Anything that can fight. roll_dice() is a Java method: see Dice.java.

private string name;
private int health;

void create(string fighter_name, int full_health) {
  name = fighter_name;
  health = full_health;
}

string query_name() { return name; }
int query_health() { return health; }
int damage() { return roll_dice(1, 6); }

void hurt(int amount) {
  if (amount < 0) error("Damage cannot be negative.\n");
  health = max(({ health - amount, 0 }));
}
