// not FluffOS: its db_exec binds no arguments, gives 0 for bad SQL and reaches any file, and db_rollback does nothing.
#include "show.h"

void main() {
  int db = db_connect("", "/odd name?.db", "", __USE_SQLITE3__);
  mixed unset;

  SHOW(({ db, db_status() }));
  SHOW(db_exec(db, "create table t(name text unique, n, data); insert into t values('a;b', ?, ?); -- done", 1 << 40, 0.5));
  SHOW(db_exec(db, "insert into t values(?, ?, ?)", "é'); drop table t; --", unset, to_buffer("ab")));
  SHOW(db_exec(db, "select * from t"));
  SHOW(allocate(5, (: db_fetch($(db), $1 - 1) :)));
  SHOW(db_exec(db, "insert into t(name) values('a;b')"));
  SHOW(db_exec(db, "selec 1"));
  SHOW(db_exec(db, "select ?"));
  SHOW(db_exec(db, "select 1", 2));
  SHOW(db_exec(db, "select ?", ({})));
  SHOW(db_exec(db, "create trigger keep before delete on t begin select case when 1 then raise(abort, 'no; never') end; end; delete from t"));

  SHOW(({ db_commit(db), db_exec(db, "begin; insert into t(name) values('x')"), db_rollback(db), db_exec(db, "select * from t") }));
  SHOW(({ db_exec(db, "begin; insert into t(name) values('x')"), db_commit(db), db_exec(db, "select * from t") }));
  SHOW(db_exec(db, "with recursive n(i) as (select 1 union all select i + 1 from n) select i, zeroblob(100000) from n"));

  SHOW(db_exec(db, "/* a comment */ attach 'attached' || '.db' as other"));
  SHOW(db_exec(db, "vacuum into 'copy.db'"));
  SHOW(db_exec(db, "backup to copy.db"));
  SHOW(db_exec(db, "select 1;; PRAGMA main.\"temp_store_directory\" = '.'"));
  SHOW(db_exec(db, "select load_extension('x')"));
  SHOW(db_exec(db, " VACUUM; "));
  SHOW(db_connect("", "/../outside.db"));
  SHOW(db_connect("", "/no/folder.db"));

  SHOW(({ db_connect("", ":memory:"), db_close(2), db_close(db), db_status(), get_dir("/*.db*"), rm("/odd name?.db") }));
  SHOW(db_exec(db, "select 1"));
  SHOW(db_close(db));
}
