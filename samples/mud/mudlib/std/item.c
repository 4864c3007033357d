// A thing that players can carry.

inherit THING;

void move(object destination) { move_object(destination); }
