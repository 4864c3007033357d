// not FluffOS: it has no assert_ efuns.
void show(function assertion) { write((catch(evaluate(assertion)) || "holds\n")); }

void main() {
  mixed *ring = ({ 0 }), *other = ({ 0 });

  show((: assert_true("") :));
  show((: assert_true(0, "the door is open") :));
  show((: assert_equal(([ "a" : ({ 1 }) ]), ([ "a" : ({ 1 }) ])) :));
  show((: assert_equal(([ "a" : 0 ]), ([ "b" : 0 ])) :));
  show((: assert_equal(1, 1.0) :));
  show((: assert_error((: error("no gold\n") :), "gold") :));
  show((: assert_error((: error("no gold\n") :), "silver") :));
  show((: assert_error((: 5 :)) :));
  ring[0] = ring;
  other[0] = other;
  show((: assert_equal($(ring), $(other)) :));
}
