void test_right() { assert_equal(4, "/adder"->add(2, 2)); }
void test_wrong() { assert_equal(5, "/adder"->add(2, 2)); }
