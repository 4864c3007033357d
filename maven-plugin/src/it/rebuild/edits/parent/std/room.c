int visits;

string describe() { return "A room, seen " + ++visits + " times."; }
