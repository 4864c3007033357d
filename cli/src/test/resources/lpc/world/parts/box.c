void move(object place) { move_object(place); }
