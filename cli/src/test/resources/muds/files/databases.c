#define SAY master()->say

int db;

void finish() {
  SAY(({ db_exec(db, "select 2"), db_fetch(db, 1) }));
  shutdown();
}

void run_away(mixed rows, string extra) {
  SAY(({ rows, extra, db_fetch(db, 1) }));
  call_out("finish", 0);
  db_exec(db, "with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n");
}

void main() {
  master()->listen(1);
  SAY(catch(db_connect("host", "forbidden", "ann")));
  SAY(db_connect("", "Remote"));
  SAY(db_close(db_connect("", "/world.db")));
  master()->listen(0);
  db = db_connect("", "Scratch");
  SAY(catch(async_db_exec(db, "select 1", "run_away")));
  async_db_exec(db, "select 7", (: run_away :), "extra");
}
