void main() {
  CHECK(undefinedp(get_os_env("WORLD_FIXED")));
  CHECK(get_os_env("WORLD"));
  CHECK(set_os_env("WORLD_FIXED", "x"));
  CHECK(({ set_os_env("WORLD_FREE", "x"), get_os_env("WORLD_FREE") }));
  CHECK(({ set_os_env("WORLD_FREE"), get_os_env("WORLD_FREE") }));
  "/journal"->finish();
}
