#define SAY master()->say

void main() {
  master()->listen(1);
  SAY(write_file("/alias", "0123456789"));
  SAY(read_file("/real"));
  SAY(({ write_file("/secret", "x"), write_file("/trick", "x"), write_file("/faulty", "x") }));
  SAY(({ file_size("/secret"), get_dir("/secret"), stat("/secret"), read_bytes("/secret"), file_length("/secret") }));
  SAY(({ rm("/readonly"), mkdir("/secret"), rmdir("/secret"), rename("/readonly", "/x"), write_bytes("/readonly", 0, "x") }));
  SAY(({ cp("/secret", "/x"), cp("/real", "/readonly") }));
  SAY(({ save_object("/saved") > 0, restore_object("/saved") }));
  master()->listen(0);
  SAY(({ link("/real", "/unlinked"), link("/real", "/linked"), file_size("/unlinked"), file_size("/linked") }));
  SAY(({ compress_file("/readonly"), file_size("/readonly") > 0 }));
  SAY(({ catch(read_bytes("/real")), write_bytes("/real", 0, "123456789"), catch(keys(allocate_mapping(allocate(20, (: $1 :)), 1) + ([ "x": 1 ]))) }));
  shutdown();
}
