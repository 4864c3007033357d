void test_swing() { assert_equal(10, "/sword"->swing()); }
