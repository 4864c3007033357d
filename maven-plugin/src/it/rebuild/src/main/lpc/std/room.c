string describe() { return "A room."; }
