inherit "/std/room";
